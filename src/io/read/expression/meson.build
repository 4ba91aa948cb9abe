io_sources += files(
  'call.c',
  'double-double.c',
  'expression.c',
  'list-lookahead.c',
  'list.c',
  'names.c',
  'parser.c',
  'token-number.c',
  'token.c',
  'value.c',
)
