module.exports = {
  origin: {
    x: 0,
    y: void 0
  },
  keys: ["x", "y"]
};
