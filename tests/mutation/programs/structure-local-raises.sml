local structure A = struct val _ = raise Div end in structure B = A end
