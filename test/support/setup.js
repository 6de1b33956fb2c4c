import { execFileSync } from "node:child_process";
import { announceSkips } from "./referees.js";

export default function setup() {
  announceSkips(process.argv.includes("install"));
  execFileSync(process.execPath, ["scripts/bundle.js"], { stdio: "inherit" });
}
