// The mean of a rectangle at each time: PATH SOUTH NORTH WEST EAST. It is JavaScript because the
// whole process is timed, and compiling it would count.
const { globeRect, readGrid } = require("climate-lab");

const [path, ...edges] = process.argv.slice(2);
void readGrid(path).then((grid) => {
  const [south, north, west, east] = edges.map(Number);
  const means = grid.mean({ over: globeRect(south, north, west, east) }).column("tas").values;
  console.log(JSON.stringify({ means, mb: process.resourceUsage().maxRSS / 1024 }));
});
