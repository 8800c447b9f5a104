/** Lets tests import a text file as a string, as webpack's asset/source does. */
module.exports = {
  process: (text) => ({ code: `module.exports = ${JSON.stringify(text)};` }),
};
