module.exports = require("../../support/project").removeProjects;
