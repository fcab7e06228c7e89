// Written by `./bench import-simutrans`. Do not edit.

class hm_base_tl {}

class hm_bridge_tl {
  /**
   * @param {any} d_name
   * @param {any} s
   * @param {any} z
   * @param {any} wt
   */
  constructor(d_name, s, z, wt = null);
}

class hm_chat_message_tl {
  /**
   * @param {any} s
   * @param {any} p
   */
  constructor(s, p);
}

class hm_city_set_population_tl {
  /**
   * @param {any} pop
   * @param {any} p
   */
  constructor(pop, p);
}

class hm_city_tl {
  /**
   * @param {any} pop
   * @param {any} dn
   * @param {any} p
   * @param {any} r
   */
  constructor(pop, dn, p, r);
}

class hm_depot_tl {
  /**
   * @param {any} sta_name
   * @param {any} p
   * @param {any} wt
   */
  constructor(sta_name, p, wt = null);
}

class hm_error_message_tl {
  /** @param {any} s */
  constructor(s);
}

class hm_exec_func_tl {
  /**
   * @param {any} f
   * @param {any} p
   */
  constructor(f, p);
}

class hm_ground_tl {
  /**
   * @param {any} slp
   * @param {any} p
   */
  constructor(slp, p);
}

class hm_headquarter_tl {
  /**
   * @param {any} l
   * @param {any} p
   * @param {any} r
   */
  constructor(l, p, r);
}

class hm_house_tl {
  /**
   * @param {any} dn
   * @param {any} p
   * @param {any} r
   */
  constructor(dn, p, r);
}

class hm_remove_tl {
  /** @param {any} p */
  constructor(p);
}

class hm_rotate_building_tl {
  /** @param {any} p */
  constructor(p);
}

class hm_set_owner_tl {
  /**
   * @param {any} o
   * @param {any} p
   */
  constructor(o, p);
}

class hm_sign_tl {
  /**
   * @param {any} sign_name
   * @param {any} num
   * @param {any} p
   * @param {any} wt
   * @param {any} sig_type
   */
  constructor(sign_name, num, p, wt = null, sig_type = null);
}

class hm_slope {
  FL = 0
  N1 = 4
  N2 = 8
  S1 = 36
  S2 = 72
  E1 = 28
  E2 = 56
  W1 = 12
  W2 = 24
  UP = 82
  DOWN = 83
}

class hm_slope_tl {
  /**
   * @param {any} slp
   * @param {any} p
   */
  constructor(slp, p);
}

class hm_station_tl {
  /**
   * @param {any} sta_name
   * @param {any} p
   * @param {any} wt
   * @param {any} r
   * @param {any} b
   */
  constructor(sta_name, p, wt = 0, r = 15, b = 34);
}

class hm_test_area_tl {
  /**
   * @param {any} s
   * @param {any} z
   * @param {any} t
   */
  constructor(s, z, t = null);
}

class hm_tunnel_tl {
  /**
   * @param {any} d_name
   * @param {any} s
   * @param {any} z
   */
  constructor(d_name, s, z);
}

class hm_way_tl {
  /**
   * @param {any} d_name
   * @param {any} s
   * @param {any} z
   * @param {any} wt
   * @param {any} st
   */
  constructor(d_name, s, z, wt = null, st = null);
}

class hm_wayobj_tl {
  /**
   * @param {any} d_name
   * @param {any} s
   * @param {any} z
   * @param {any} wt
   * @param {any} oh
   */
  constructor(d_name, s, z, wt = null, oh = null);
}

class hm_wayremove_tl {
  /**
   * @param {any} s
   * @param {any} z
   */
  constructor(s, z);
}
