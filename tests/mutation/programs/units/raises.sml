val _ = raise Div
