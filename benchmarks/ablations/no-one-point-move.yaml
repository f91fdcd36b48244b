neighbourhoods: [two-opt]
