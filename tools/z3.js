// Stands in for the z3 command, with the WebAssembly build in the npm package z3-solver,
// which lies beside it. It knows only what flvet asks: --version, and SMT-LIB
// on standard input in which each request ends with an echo.
const readline = require("node:readline");
const { init } = require("z3-solver");

async function main() {
  const { Z3 } = await init();
  if (process.argv.includes("--version")) {
    const v = Z3.get_version();
    console.log(`Z3 version ${v.major}.${v.minor}.${v.build_number}`);
    return;
  }
  const config = Z3.mk_config();
  let context = Z3.mk_context(config);
  let request = process.env.FIRST_LINE + "\n"; // see tools/solvers
  for await (const line of readline.createInterface({ input: process.stdin })) {
    if (line === "(reset)") {
      Z3.del_context(context);
      context = Z3.mk_context(config);
      continue;
    }
    request += line + "\n";
    if (line.startsWith("(echo ")) {
      process.stdout.write(await Z3.eval_smtlib2_string(context, request));
      request = "";
    }
  }
}

main().then(() => process.exit(0));
