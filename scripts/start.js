// `npm start` and `npm run notebooks`: set up, then hand over to the command line.
const { setUp } = require("./setup");

void setUp().then(() => require("../dist/cli/main").main(process.argv));
