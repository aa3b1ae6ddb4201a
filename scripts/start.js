// `npm start` and `npm run notebooks`: set up, then hand over to the command line.
require("./setup").setUp();
require("../dist/cli/main").main(process.argv);
