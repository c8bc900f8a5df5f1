structure ${New} = ${Old}
