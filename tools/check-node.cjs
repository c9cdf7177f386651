// Runs before the root scripts. It keeps to old syntax, so that any Node gets as far as the message.
var needed = require("../package.json").engines.node.replace(">=", "");
var least = needed.split(".").map(Number);
var have = process.versions.node.split(".").map(Number);

if (have[0] < least[0] || (have[0] === least[0] && have[1] < least[1])) {
  var advice = ". Install a newer one from https://nodejs.org.";
  console.error("wholecell needs Node " + needed + " or later, not " + have.join(".") + advice);
  process.exit(2);
}
