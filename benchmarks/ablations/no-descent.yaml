neighbourhoods: []
