// Ruff's checks and layout for Python files, by its WebAssembly build: node ruff.js FILE...
const { readFileSync } = require("node:fs");
const { Workspace, PositionEncoding } = require("@astral-sh/ruff-wasm-nodejs");

const select = ["A", "ANN0", "ANN2", "B", "C4", "E", "F", "I", "N", "PIE", "RET", "RUF", "SIM", "UP", "W"];
const lint = { select, isort: { "known-first-party": ["frechet"] } };
const settings = { "line-length": 100, "target-version": "py310", lint };
const ruff = new Workspace(settings, PositionEncoding.Utf32);

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

for (const file of process.argv.slice(2)) {
  const text = readFileSync(file, "utf8");
  for (const finding of ruff.check(text)) {
    fail(`${file}:${finding.start_location.row}: ${finding.code} ${finding.message}`);
  }
  if (ruff.format(text) !== text) {
    fail(`${file}: ruff format --line-length 100 would change it`);
  }
}
