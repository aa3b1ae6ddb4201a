/** The public names of this folder. */
export { saveChart, type SaveChartOptions } from "./save-chart";
