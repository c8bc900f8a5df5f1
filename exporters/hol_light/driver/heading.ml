(* A proof for HOL Light, written by typecert. Start hol-light and load this file with #use.

   It holds a driver, which is the same in every export, then the rules of a calculus, then a
   derivation, and at the very end the claims. The driver makes definitions and applies the
   kernel's rules. The last phrase raises an exception unless each claim is proved. *)
