/** @partial */

function SpawnUnit();

/** @partial */
class Unit {
  function getName();
}
