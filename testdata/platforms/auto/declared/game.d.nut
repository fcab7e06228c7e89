class Door {
    /** @returns {bool} */
    function isOpen();
}

/** @returns {Door} */
function FindDoor(name);
