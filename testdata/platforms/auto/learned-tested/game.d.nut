/** @partial */

function SpawnUnit();
