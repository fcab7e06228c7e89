// SYNTAX TEST "source.squirrel" "Functions, classes and attributes"

   function Game::Unit::move(dx) {}
// ^^^^^^^^ storage.type.function.squirrel
//                ^^^^ entity.name.type.squirrel
//                      ^^^^ entity.name.function.squirrel

   Game.tick <- function() {}
//      ^^^^ entity.name.function.squirrel
//           ^^ keyword.operator.newslot.squirrel

   class Game.Orc extends Unit </ hp = 3 /> { static x = 1 }
//            ^^^ entity.name.type.squirrel
//                        ^^^^ entity.other.inherited-class.squirrel
//                                ^^ meta.attribute.squirrel entity.other.attribute-name.squirrel
//                                     ^ constant.numeric.squirrel
//                                            ^^^^^^ storage.modifier.squirrel - meta.attribute.squirrel

   Orc <- class extends Unit {}
//              ^^^^^^^ storage.modifier.squirrel - entity.name.type.squirrel

   const Limit = 1
//       ^^^^^ variable.other.constant.squirrel

   if (a </* why */ b) {}
//           ^^^ comment.block.squirrel - meta.attribute.squirrel
