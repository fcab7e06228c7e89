// SYNTAX TEST "source.squirrel" "Comments and doc tags"

   /** @param {integer[]} sizes in bytes */ x
//     ^^^^^^ storage.type.class.doc.squirrel
//            ^^^^^^^^^^^ entity.name.type.doc.squirrel
//                        ^^^^^ variable.parameter.doc.squirrel
//                                 ^^^^^ comment.block.documentation.squirrel - variable.parameter.doc.squirrel
//                                          ^ - comment.block.documentation.squirrel

   /** @returns {A|B} mail me@home */
//              ^^^^^ entity.name.type.doc.squirrel
//                           ^^^^^ - storage.type.class.doc.squirrel

   x /// \param size
//       ^^^^^^ storage.type.class.doc.squirrel

   /**/ x # note
//      ^ variable.other.squirrel - comment.block.documentation.squirrel
//        ^^^^^^ comment.line.number-sign.squirrel

   #require "Lib.nut:1.0"
// ^^^^^^^^ keyword.control.directive.squirrel
//           ^^^ string.quoted.double.squirrel
