when:
  - event: [push, pull_request]
    branch: "**"

dependencies:
  nixpkgs: [nodejs]

services:
  db:
    dependencies:
      nixpkgs: [postgresql]
    # PostgreSQL refuses to run as root.
    user: postgres
    command: |
      initdb --auth trust --no-sync ~/data
      exec postgres -D ~/data -k /tmp
    ready: pg_isready --host localhost

environment:
  DATABASE_URL: postgres://postgres@localhost/postgres

cache:
  key: npm
  files: package.json
  paths: ~/.npm

steps:
  - name: Install
    command: npm install --no-audit --no-fund

  - name: Migrate
    command: npm run migrate

  - name: Test
    command: npm test
    reports: junit.xml
