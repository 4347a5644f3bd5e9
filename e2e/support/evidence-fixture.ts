// A small project whose checks show each kind of evidence.

/** Writes JUnit XML. "waits its turn" depends on a file that is no input, which stands in for chance. */
const UNIT_TESTS = `
check() { name=$1; shift
  echo "<testcase classname='src/sum.sh' name='$name' time='0.01'>"
  message=$("$@" 2>&1) || { echo "<failure message='$message'/>"; result=1; }
  echo "</testcase>"
}
equals() { [ "$1" = "$2" ] || { echo "expected $2, got $1"; false; }; }
. src/sum.sh
{ echo "<testsuite>"
  for n in $(seq 60); do check "adds zero to $n" equals "$(sum $n 0)" $n; done
  check "carries" equals "$(sum 9 1)" 11
  check "waits its turn" equals "$(cat docs/luck)" good
  echo "</testsuite>"
} > unit.xml
exit \${result:-0}
`;

const ON_PUSH = 'when: [{ event: push, branch: "**" }]';

export const FIXTURE = {
  "src/sum.sh": "sum() { echo $(($1 + $2)); }\n",
  "test/unit.sh": UNIT_TESTS,
  "site/index.html": "<h1>Sums</h1>\n",
  "site/deps.lock": "left-pad 1\n",
  "docs/luck": "bad\n",
  ".tangled/areas.yml": "library: [src, test]\nsite: site/\ndocs: [docs]\n",
  ".tangled/workflows/unit.yml": `${ON_PUSH}
observes: library
reuse: { inputs: [src, test] }
steps:
  - { name: Unit tests, command: bash test/unit.sh, reports: "*.xml" }
`,
  ".tangled/workflows/site.yml": `${ON_PUSH}
observes: site
reuse: { inputs: site }
cache: { key: deps, files: site/deps.lock, paths: [vendor, ~/.store] }
artifacts: dist
steps:
  - name: Slow build
    reports: broken.xml
    command: |
      cat vendor/origin ~/.store/origin
      mkdir -p vendor ~/.store dist
      echo "vendor of $TANGLED_REF_NAME" > vendor/origin
      echo "store of $TANGLED_REF_NAME" > ~/.store/origin
      sleep 1
      cp site/index.html "dist/naïve #1.html"
      ln -s /etc/hostname dist/link
      echo "<testsuite><testcase" > broken.xml
`,
  ".tangled/workflows/release.yml":
    "when: [{ event: push, tag: v* }]\nsteps: [{ command: echo }]\n",
};

/** Each attempt does one more shard than the last, and then stops in a way of its own. */
export const SHARDS = `${ON_PUSH}
steps:
  - name: Shards
    resume: true
    processes: [one, two, three, four]
    command: |
      for shard in $(cat "$SKEIN_REMAINING"); do
        echo "running $shard"
        if [ $shard = two ] && [ ! -s "$SKEIN_FINISHED" ]; then
          echo "failed two" >> "$SKEIN_CHECKPOINT"; exit 1
        fi
        if [ $shard = three ] && [ $(wc -l < "$SKEIN_FINISHED") = 1 ]; then sleep 600; fi
        echo "passed $shard" >> "$SKEIN_CHECKPOINT"
      done
`;
