// A bundle of its own beside the program's, since only a file that is not in UTF-8 needs it.
module.exports = require('iconv-lite');
