// SYNTAX TEST "source.squirrel" "Strings and numbers"

   a = "x\n\x41\q" + b
//       ^^^^^^ constant.character.escape.squirrel
//             ^^ invalid.illegal.escape.squirrel
//                   ^ variable.other.squirrel - string.quoted.double.squirrel

   a = @"C:\new ""q"" \" + b
//         ^^ string.quoted.double.verbatim.squirrel - constant.character.escape.squirrel
//              ^^ constant.character.escape.squirrel
//                       ^ keyword.operator.squirrel - string.quoted.double.verbatim.squirrel

   a = @"first
   if second" + b
// ^^^^^^^^^ string.quoted.double.verbatim.squirrel
//              ^ - string.quoted.double.verbatim.squirrel

   a = "never closed
   return
// ^^^^^^ keyword.control.squirrel - string.quoted.double.squirrel

   c = '"' + '\'' + d
//     ^^^ string.quoted.single.squirrel
//                  ^ variable.other.squirrel - string.quoted.single.squirrel

   0xFF + 1.5e-3 + 017 + x2
// ^^^^ constant.numeric.squirrel
//        ^^^^^^ constant.numeric.squirrel
//                 ^^^ constant.numeric.squirrel
//                       ^^ - constant.numeric.squirrel
