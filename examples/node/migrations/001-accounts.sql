CREATE TABLE accounts (
  name text PRIMARY KEY,
  balance integer NOT NULL
);
