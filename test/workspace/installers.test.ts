import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { prepareVenv } from "../../setup/environment";
import { uvVariables } from "../../setup/install";
import { pythonCommands } from "../../setup/python";
import { newFolder, root } from "../support/files";

describe("the set-up", () => {
  it("gives uv the index, proxy and certificates that pip would use", () => {
    const listing = String.raw`:env:.index-url='https://mine.invalid/simple'
global.cert='C:\\certs\\new.pem'
global.extra-index-url='\nhttps://a.invalid\nhttps://b.invalid'
global.index-url='https://campus.invalid/simple'
install.proxy='http://proxy.invalid:3128'
list.format='columns'
`;
    const expected = {
      UV_SYSTEM_CERTS: "true",
      UV_DEFAULT_INDEX: "https://mine.invalid/simple",
      UV_INDEX: "https://a.invalid https://b.invalid",
      SSL_CERT_FILE: String.raw`C:\certs\new.pem`,
      HTTP_PROXY: "http://proxy.invalid:3128",
      HTTPS_PROXY: "http://proxy.invalid:3128",
    };
    expect(uvVariables(listing)).to.eql(expected);
    expect(uvVariables(listing.replaceAll("\n", "\r\n"))).to.eql(expected);
  });

  it("tries Windows' launcher first, since its `python` may only open the Store", () => {
    expect(pythonCommands("win32")[0]).to.equal("py");
    expect(pythonCommands("darwin")[0]).to.equal("python3");
  });

  it("finds that Python is missing before it installs anything", () => {
    const clone = newFolder();
    for (const name of ["scripts", "setup", "package.json", "package-lock.json"])
      cpSync(join(root, name), join(clone, name), { recursive: true });
    const { status, stderr } = spawnSync(process.execPath, ["scripts/start.js", "lab"], {
      cwd: clone,
      encoding: "utf8",
      env: { ...process.env, CLIMATE_LAB_PYTHON: join(clone, "python") },
    });
    expect(status).to.equal(1);
    expect(stderr).to.match(/^climate-lab: Jupyter needs Python .*python.org.*\n$/);
    expect(existsSync(join(clone, "node_modules"))).to.equal(false);
  });

  it("tells someone who runs npx too early to wait, and leaves npx working", function () {
    this.timeout(60_000);
    const clone = newFolder();
    for (const part of ["package.json", "bin", "scripts", "setup"])
      cpSync(join(root, part), join(clone, part), { recursive: true });
    const env = { ...process.env, npm_config_cache: newFolder(), npm_config_offline: "true" };
    const npx = () =>
      spawnSync("npx climate-lab --help", { cwd: clone, env, shell: true, encoding: "utf8" });
    expect(npx().stderr).to.include("not set up yet");
    mkdirSync(join(clone, "dist", "cli"), { recursive: true });
    writeFileSync(join(clone, "dist", "cli", "main.js"), 'exports.main = () => console.log("up");');
    expect(npx().stdout).to.equal("up\n");
  });

  it("says when a folder's path leaves no room for Jupyter's files", function () {
    // Linux allows 4,096 characters where Windows allows 260.
    if (process.platform !== "linux") this.skip();
    let folder = newFolder();
    while (folder.length < 4000) folder = join(folder, "x".repeat(50));
    expect(() => prepareVenv(folder)).to.throw("Move the project to a folder with a shorter path");
  });
});
