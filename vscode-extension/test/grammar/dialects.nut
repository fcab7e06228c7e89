// SYNTAX TEST "source.squirrel" "What only one dialect has"

   local t = delegate defaults : { n = vargc + parent.n }
//           ^^^^^^^^ keyword.operator.expression.squirrel
//                                     ^^^^^ variable.language.squirrel
//                                             ^^^^^^ variable.language.squirrel

   local parent = node.base, delegate = null
//       ^^^^^^ - variable.language.squirrel
//                     ^^^^ variable.other.property.squirrel
//                           ^^^^^^^^ - keyword.operator.expression.squirrel

   base.sort(@(a, b) a <=> b)
// ^^^^ variable.language.squirrel
//      ^^^^ entity.name.function.call.squirrel
//           ^ storage.type.function.squirrel
//                     ^^^ keyword.operator.squirrel
