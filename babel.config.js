// Jest compiles the tests with this, so they use the plugin as any project would.
module.exports = {
  presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
  plugins: [require.resolve("record.macro/plugin")],
};
