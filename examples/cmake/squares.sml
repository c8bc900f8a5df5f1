val squares = map (fn n => n * n) [1, 2, 3]
