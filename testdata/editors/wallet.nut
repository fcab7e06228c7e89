class Wallet {
    balance = 0

    /**
     * Puts coins into the wallet.
     * @param {integer} amount
     */
    function deposit(amount) {
        balance += amount
    }
}
