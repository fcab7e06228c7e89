// flags: --call Nobody
// expect error: cannot call 'Nobody'
