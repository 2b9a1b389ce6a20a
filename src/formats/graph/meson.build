library_sources += files(
  'dimacs.c', 'draft.c', 'edge_lines.c', 'edge_table.c', 'graphml_write.c', 'gset.c', 'hcp.c',
  'matrix.c', 'metis.c', 'mirrors.c', 'numbering.c', 'plain.c', 'qbsolv.c', 'read.c',
  'solution_json.c', 'solution_read.c', 'solution_table.c', 'solution_text.c', 'solution_write.c',
)
