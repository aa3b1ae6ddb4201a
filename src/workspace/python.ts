/** The types of the package's `setup` folder, which has to run before anything is compiled. */
import { packagePath } from "../common/paths";

interface Environment {
  /** Makes a virtual environment in `folder` unless a working one is there, and gives its Python. */
  prepareVenv: (folder: string) => string;
  /** Installs just the packages that a file pins, unless that is done. */
  installRequirements: (python: string, file: string) => void;
  /** Gives a workspace an environment with JupyterLab in it. */
  prepareWorkspace: (workspace: string) => { home: string; venv: string; python: string };
}

interface Python {
  /** This process's variables, as our Python gets them. */
  pythonVariables: () => NodeJS.ProcessEnv;
}

const environment = module.require(packagePath("setup", "environment.js")) as Environment;
const python = module.require(packagePath("setup", "python.js")) as Python;

export const { prepareVenv, installRequirements, prepareWorkspace } = environment;
export const { pythonVariables } = python;
