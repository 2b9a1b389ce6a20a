library_sources += files(run_command('../../../scripts/find-sources', '*.c', check: true).stdout().split())
