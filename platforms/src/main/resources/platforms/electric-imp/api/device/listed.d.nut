// Functions of which only the names are known.

imp <- {
  /** @param {any} option */
  function clearconfiguration(option = null);

  /** @returns {any} */
  function getbootromversion();

  /** @returns {any} */
  function getcountry();

  /** @returns {any} */
  function getethernetspeed();

  /** @returns {any} */
  function getpoweren();

  /** @param {any} state */
  function setpoweren(state = null);

  /** @param {any} regionCode */
  function setcountry(regionCode = null);

  /**
   * @param {any} planID
   * @param {any} token
   */
  function setenroltokens(planID = null, token = null);

  /** @param {any} settings */
  function setnvramimage(settings = null);

  /**
   * @param {any} option
   * @param {any} address
   * @param {any} port
   * @param {any} username
   * @param {any} password
   */
  function setproxy(option = null, address = null, port = null, username = null, password = null);

  /**
   * @param {any} ssid
   * @param {any} password
   */
  function setwificonfiguration(ssid = null, password = null);
}

server <- {
  /**
   * @param {any} testSuccess
   * @param {any} callback
   */
  function bless(testSuccess = null, callback = null);

  /**
   * @param {any} hour
   * @param {any} minute
   * @param {any} second
   * @param {any} option
   */
  function expectonlineat(hour = null, minute = null, second = null, option = null);

  /** @param {any} seconds */
  function expectonlinein(seconds = null);

  /**
   * @param {any} SSID
   * @param {any} password
   * @param {any} pinOject
   * @param {any} option
   */
  function factoryblinkup(SSID = null, password = null, pinOject = null, option = null);
}
