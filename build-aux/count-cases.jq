# Reads Meson's testlog.json with --slurp, and prints the numbers of passed, failed and skipped
# test cases. A case is a line of TAP; a program that prints none is one case. A program that
# crashed, timed out or failed in any other way has at least one failed case.

def excused: test("#\\s*(SKIP|TODO)"; "i");
def count(condition): map(select(condition)) | length;

def cases:
  ((.stdout // "") | split("\n") | map(select(test("^(not )?ok( |$)")))) as $lines
  | ($lines | count(startswith("ok") and (excused | not))) as $passed
  | ($lines | count(startswith("not") and (excused | not))) as $failed
  | ($lines | count(excused)) as $skipped
  | if .result == "OK" then
      [if $lines == [] then 1 else $passed end, $failed, $skipped]
    elif .result == "SKIP" or .result == "EXPECTEDFAIL" then
      [0, 0, ([$skipped, 1] | max)]
    else
      [$passed, ([$failed, 1] | max), $skipped]
    end;

[[0, 0, 0], (.[] | cases)] | transpose | map(add) | join(" ")
