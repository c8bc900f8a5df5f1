structure ${New}Vector = ${Old}Vector
structure ${New}VectorSlice = ${Old}VectorSlice
structure ${New}Array = ${Old}Array
structure ${New}ArraySlice = ${Old}ArraySlice
structure ${New}Array2 = ${Old}Array2
