import { execFileSync } from "node:child_process";

export default function bundle() {
  execFileSync(process.execPath, ["scripts/bundle.js"], { stdio: "inherit" });
}
