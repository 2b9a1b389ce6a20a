escape_source = files('escape.c')
igraph_sources += escape_source
library_sources += escape_source + files(
  'cells.c', 'columns.c', 'delimiter.c', 'encoding.c', 'extra_rows.c', 'file.c', 'gzip.c',
  'heading.c', 'layout.c', 'numeral.c', 'scanner.c', 'scanner_numbers.c', 'sniff.c', 'source.c',
  'table.c', 'text.c', 'token.c',
)
