Route #1: 1
Route #2: 2
Cost 12
Depots: 0 3
