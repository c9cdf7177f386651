// unitmath builds its default instance as it loads, so load it on first use. Only `require` can do
// that without making every caller asynchronous. Its main entry takes ten times as long as this one.
module.exports = () => require("unitmath/es/UnitMath.min.js").default;
