foreach topic : ['graph', 'streets']
  subdir(topic)
endforeach

libanneal_igraph = both_libraries('anneal-igraph', igraph_sources,
  link_whole: support_library,
  dependencies: [anneal_shared_dep, igraph_dep, threads_dep, m_dep],
  kwargs: library_settings,
)
anneal_igraph_dep = declare_dependency(link_with: libanneal_igraph,
  dependencies: [anneal_dep, igraph_dep])
meson.override_dependency('anneal-igraph', anneal_igraph_dep)
pkgconfig.generate(libanneal_igraph, description: 'Simulated annealing on igraph graphs',
  requires: ['anneal', 'igraph'])
loaded_libraries += libanneal_igraph.get_shared_lib()
