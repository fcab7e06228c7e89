// The game events of Left 4 Dead 2. Written by ./bench import-source.

/**
 * @callback
 * @param {{ userid: integer, ability: string }} params
 */
function OnGameEvent_ability_out_of_range(params);

/**
 * @callback
 * @param {{ userid: integer, ability: string, context: integer }} params
 */
function OnGameEvent_ability_use(params);

/**
 * @callback
 * @param {{ player: integer, achievement: integer }} params
 */
function OnGameEvent_achievement_earned(params);

/**
 * @callback
 * @param {{ achievement_name: string, cur_val: integer, max_val: integer }} params
 */
function OnGameEvent_achievement_event(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_achievement_write_failed(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_adrenaline_used(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_all_weapons_out_of_ammo(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_ammo_pack_used(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_ammo_pack_used_fail_doesnt_use_ammo(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_ammo_pack_used_fail_full(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_ammo_pack_used_fail_no_weapon(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_ammo_pickup(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_ammo_pile_weapon_cant_use_ammo(params);

/**
 * @callback
 * @param {{ userid: integer, area: integer }} params
 */
function OnGameEvent_area_cleared(params);

/**
 * @callback
 * @param {{ userid: integer, entityid: integer, subjectentid: integer, award: integer }} params
 */
function OnGameEvent_award_earned(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_begin_scavenge_overtime(params);

/**
 * @callback
 * @param {{ numadvanced: integer, numbronze: integer, numsilver: integer, numgold: integer }} params
 */
function OnGameEvent_bonus_updated(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, splashedbile: integer }} params
 */
function OnGameEvent_boomer_exploded(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_boomer_near(params);

/**
 * @callback
 * @param {{ bot: integer, player: integer }} params
 */
function OnGameEvent_bot_player_replace(params);

/**
 * @callback
 * @param {{ userid: integer, entindex: integer, material: integer, hulkonly: integer, achievement: integer }} params
 */
function OnGameEvent_break_breakable(params);

/**
 * @callback
 * @param {{ entindex: integer, userid: integer }} params
 */
function OnGameEvent_break_prop(params);

/**
 * @callback
 * @param {{ userid: integer, x: float, y: float, z: float }} params
 */
function OnGameEvent_bullet_impact(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_c1m4_scavenge_instructions(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_chair_charged(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_charger_carry_end(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_charger_carry_kill(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_charger_carry_start(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_charger_charge_end(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_charger_charge_start(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_charger_impact(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, melee: integer, charging: integer }} params
 */
function OnGameEvent_charger_killed(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer, rescuer: integer }} params
 */
function OnGameEvent_charger_pummel_end(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_charger_pummel_start(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_choke_end(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_choke_start(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer, smoker: integer, release_type: integer }} params
 */
function OnGameEvent_choke_stopped(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_christmas_gift_grab(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_create_panic_event(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer, deadplayer: integer }} params
 */
function OnGameEvent_dead_survivor_visible(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_defibrillator_begin(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_defibrillator_interrupted(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_defibrillator_used(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_defibrillator_used_fail(params);

/**
 * @callback
 * @param {{ newDifficulty: integer, oldDifficulty: integer, strDifficulty: string }} params
 */
function OnGameEvent_difficulty_changed(params);

/**
 * @callback
 * @param {{ userid: integer, checkpoint: integer }} params
 */
function OnGameEvent_door_close(params);

/**
 * @callback
 * @param {{ entindex: integer, userid: integer }} params
 */
function OnGameEvent_door_moving(params);

/**
 * @callback
 * @param {{ userid: integer, checkpoint: integer, closed: integer }} params
 */
function OnGameEvent_door_open(params);

/**
 * @callback
 * @param {{ userid: integer, checkpoint: integer }} params
 */
function OnGameEvent_door_unlocked(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_drag_begin(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_drag_end(params);

/**
 * @callback
 * @param {{ userid: integer, music: string }} params
 */
function OnGameEvent_drastic_music_change(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_entered_spit(params);

/**
 * @callback
 * @param {{ entindex_killed: integer, entindex_attacker: integer, entindex_inflictor: integer, damagebits: integer }} params
 */
function OnGameEvent_entity_killed(params);

/**
 * @callback
 * @param {{ entityid: integer, attacker: integer }} params
 */
function OnGameEvent_entity_shoved(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer, classname: string, entityname: string }} params
 */
function OnGameEvent_entity_visible(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_DLC3barrels(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_DLC3door(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_DLC3generator_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_DLC3howitzer(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_DLC3lift_lever(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_DLC3radio(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_explain_bodyshots_reduced(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_bridge(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_bridge_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_burger_sign(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_c1m4_finale(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_c2m4_ticketbooth(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_c3m4_radio1(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_c3m4_radio2(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_c3m4_rescue(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_c6m3_finale(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_carousel_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_carousel_destination(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_church_door(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_coaster(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_coaster_stop(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_container_drop(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_container_ready(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_crane(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_deactivate_alarm(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_decon(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_decon_wait(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_disturbance(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_drawbridge(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_elevator_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_emergency_door(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_ferry_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_float(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_freighter(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_gas_can_panic(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_gas_truck(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_gates_are_open(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_gun_shop(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_gun_shop_tanker(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_hatch_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_highrise_finale2(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_hotel_elevator_doors(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_impound_lot(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_explain_item_glows_disabled(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_junkyard_fuel(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_lift_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_lighthouse_finale(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_lighthouse_finale_event(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_lighthouse_gas(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_lighthouse_gate(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_lighthouse_gen_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_lighthouse_generator(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_lighthouse_restart_gen(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_mainstreet(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_mall_alarm(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_mall_window(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_explain_need_gnome_to_continue(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_onslaught(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_panic_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_perimeter(params);

/**
 * @callback
 * @param {{ subject: integer }} params
 */
function OnGameEvent_explain_pills(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_pre_drawbridge(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_pre_radio(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_radio(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_explain_rescue_disabled(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_restart_generator(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_return_item(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_save_items(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_scavenge_goal(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_scavenge_leave_area(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_sewer_gate(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_sewer_run(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_shack_button(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_stage_finale_start(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_stage_lighting(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_stage_pyrotechnics(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_stage_survival_start(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_start_generator(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_store_alarm(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_store_item(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_store_item_stop(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_survival_alarm(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_survival_carousel(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_survival_generic(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_survival_radio(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_explain_survivor_glows_disabled(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_train_boss(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_train_exit(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_train_lever(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_explain_van_panic(params);

/**
 * @callback
 * @param {{ subject: integer }} params
 */
function OnGameEvent_explain_vehicle_arrival(params);

/**
 * @callback
 * @param {{ subject: integer }} params
 */
function OnGameEvent_explain_weapons(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_explain_witch_instant_kill(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_fatal_vomit(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_final_reportscreen(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_finale_bridge_lowering(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_finale_bridge_ready(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_finale_elevator_ready(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_finale_escape_start(params);

/**
 * @callback
 * @param {{ health: integer }} params
 */
function OnGameEvent_finale_radio_damaged(params);

/**
 * @callback
 * @param {{ health: integer }} params
 */
function OnGameEvent_finale_radio_start(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_finale_rush(params);

/**
 * @callback
 * @param {{ rushes: integer, campaign: string }} params
 */
function OnGameEvent_finale_start(params);

/**
 * @callback
 * @param {{ campaign: string }} params
 */
function OnGameEvent_finale_vehicle_incoming(params);

/**
 * @callback
 * @param {{ survivorcount: integer }} params
 */
function OnGameEvent_finale_vehicle_leaving(params);

/**
 * @callback
 * @param {{ campaign: string }} params
 */
function OnGameEvent_finale_vehicle_ready(params);

/**
 * @callback
 * @param {{ map_name: string, difficulty: integer }} params
 */
function OnGameEvent_finale_win(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_flare_ignite_npc(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_foot_locker_opened(params);

/**
 * @callback
 * @param {{ attacker: integer, victim: integer, guilty: integer, type: integer }} params
 */
function OnGameEvent_friendly_fire(params);

/**
 * @callback
 * @param {{ winner: integer }} params
 */
function OnGameEvent_game_end(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_game_init(params);

/**
 * @callback
 * @param {{ target: integer, text: string }} params
 */
function OnGameEvent_game_message(params);

/**
 * @callback
 * @param {{ mapname: string }} params
 */
function OnGameEvent_game_newmap(params);

/**
 * @callback
 * @param {{ roundslimit: integer, timelimit: integer, fraglimit: integer, objective: string }} params
 */
function OnGameEvent_game_start(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_gameinstructor_draw(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_gameinstructor_nodraw(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_gas_can_forced_drop(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_gascan_dropped(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_gascan_pour_blocked(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_gascan_pour_completed(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_gascan_pour_interrupted(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_gauntlet_finale_start(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_generator_started(params);

/**
 * @callback
 * @param {{ userid: integer, spawntime: integer }} params
 */
function OnGameEvent_ghost_spawn_time(params);

/**
 * @callback
 * @param {{ userid: integer, recipient: integer, weapon: integer }} params
 */
function OnGameEvent_give_weapon(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_golden_crowbar_pickup(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_grenade_bounce(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_heal_begin(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_heal_end(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_heal_interrupted(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer, health_restored: integer }} params
 */
function OnGameEvent_heal_success(params);

/**
 * @callback
 * @param {{ userid: integer, x: float, y: float, z: float }} params
 */
function OnGameEvent_hegrenade_detonate(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_helicopter_grenade_punt_miss(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_hit_safe_room(params);

/**
 * @callback
 * @param {{ hostname: string }} params
 */
function OnGameEvent_hostname_changed(params);

/**
 * @callback
 * @param {{ userid: integer, hunteruserid: integer, islunging: integer }} params
 */
function OnGameEvent_hunter_headshot(params);

/**
 * @callback
 * @param {{ userid: integer, hunteruserid: integer, islunging: integer }} params
 */
function OnGameEvent_hunter_punched(params);

/**
 * @callback
 * @param {{ attacker: integer, infected_id: integer, gender: integer, weapon_id: integer, headshot: integer, minigun: integer, blast: integer, submerged: integer }} params
 */
function OnGameEvent_infected_death(params);

/**
 * @callback
 * @param {{ userid: integer, weapon: string }} params
 */
function OnGameEvent_infected_decapitated(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_infected_explosive_barrel_kill(params);

/**
 * @callback
 * @param {{ attacker: integer, entityid: integer, hitgroup: integer, amount: integer, type: integer }} params
 */
function OnGameEvent_infected_hurt(params);

/**
 * @callback
 * @param {{ userid: integer, hint_entindex: integer, hint_name: string, hint_target: integer, hint_timeout: integer, hint_display_limit: integer, hint_icon_onscreen: string, hint_icon_offscreen: string, hint_caption: string, hint_color: string, hint_icon_offset: float, hint_range: float, hint_flags: integer, hint_binding: string, hint_allow_nodraw_target: integer, hint_nooffscreen: integer, hint_forcecaption: integer, hint_instance_type: integer, hint_suppress_rest: integer }} params
 */
function OnGameEvent_instructor_server_hint_create(params);

/**
 * @callback
 * @param {{ hint_name: string, hint_entindex: integer }} params
 */
function OnGameEvent_instructor_server_hint_stop(params);

/**
 * @callback
 * @param {{ userid: integer, item: string }} params
 */
function OnGameEvent_item_pickup(params);

/**
 * @callback
 * @param {{ userid: integer, jockeyuserid: integer, islunging: integer }} params
 */
function OnGameEvent_jockey_headshot(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, weapon: string }} params
 */
function OnGameEvent_jockey_killed(params);

/**
 * @callback
 * @param {{ userid: integer, jockeyuserid: integer, islunging: integer }} params
 */
function OnGameEvent_jockey_punched(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_jockey_ride(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer, rescuer: integer, ride_length: float }} params
 */
function OnGameEvent_jockey_ride_end(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer, distance: integer, damage: integer }} params
 */
function OnGameEvent_lunge_pounce(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_lunge_shove(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_m60_streak_ended(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_map_transition(params);

/**
 * @callback
 * @param {{ userid: integer, entityid: integer, ambush: integer }} params
 */
function OnGameEvent_melee_kill(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mission_lost(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_molotov_thrown(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_mounted_gun_overheated(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_mounted_gun_start(params);

/**
 * @callback
 * @param {{ area: integer, blocked: integer }} params
 */
function OnGameEvent_nav_blocked(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_nav_generate(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_non_melee_fired(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_non_pistol_fired(params);

/**
 * @callback
 * @param {{ state: integer }} params
 */
function OnGameEvent_on_cooldown_begin(params);

/**
 * @callback
 * @param {{ state: integer }} params
 */
function OnGameEvent_on_cooldown_end(params);

/**
 * @callback
 * @param {{ available: integer }} params
 */
function OnGameEvent_on_helicopter_begin(params);

/**
 * @callback
 * @param {{ available: integer }} params
 */
function OnGameEvent_on_helicopter_end(params);

/**
 * @callback
 * @param {{ newcount: integer }} params
 */
function OnGameEvent_on_resources_changed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_panic_event_finished(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_physgun_pickup(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_pills_used(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_pills_used_fail(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_activate(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_player_afk(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_begin_sacrifice_run(params);

/**
 * @callback
 * @param {{ microsiemens: float, sampleid: integer }} params
 */
function OnGameEvent_player_biofeedback_scl(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_blind(params);

/**
 * @callback
 * @param {{ userid: integer, blocker: integer }} params
 */
function OnGameEvent_player_blocked(params);

/**
 * @callback
 * @param {{ player: integer, bot: integer }} params
 */
function OnGameEvent_player_bot_replace(params);

/**
 * @callback
 * @param {{ userid: integer, oldname: string, newname: string }} params
 */
function OnGameEvent_player_changename(params);

/**
 * @callback
 * @param {{ teamonly: integer, userid: integer, text: string }} params
 */
function OnGameEvent_player_chat(params);

/**
 * @callback
 * @param {{ userid: integer, class: string }} params
 */
function OnGameEvent_player_class(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_complete_sacrifice(params);

/**
 * @callback
 * @param {{ name: string, index: integer, userid: integer, xuid: integer, networkid: string, address: string, bot: integer }} params
 */
function OnGameEvent_player_connect(params);

/**
 * @callback
 * @param {{ userid: integer, index: integer }} params
 */
function OnGameEvent_player_connect_full(params);

/**
 * A player has died.
 * @callback
 * @param {{ userid: integer, entityid: integer, attacker: integer, attackername: string, attackerentid: integer, weapon: string, headshot: integer, attackerisbot: integer, victimname: string, victimisbot: integer, abort: integer, type: integer, victim_x: float, victim_y: float, victim_z: float }} params
 */
function OnGameEvent_player_death(params);

/**
 * A player has left the server.
 * @callback
 * @param {{ userid: integer, reason: string, name: string, xuid: integer, networkid: string, bot: integer }} params
 */
function OnGameEvent_player_disconnect(params);

/**
 * @callback
 * @param {{ userid: integer, entityid: integer, door: integer, area: integer, doorname: string }} params
 */
function OnGameEvent_player_entered_checkpoint(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_entered_start_area(params);

/**
 * @callback
 * @param {{ userid: integer, damage: float, causer: integer }} params
 */
function OnGameEvent_player_falldamage(params);

/**
 * @callback
 * @param {{ userid: integer, map_name: string, isbot: integer }} params
 */
function OnGameEvent_player_first_spawn(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_footstep(params);

/**
 * @callback
 * @param {{ hintmessage: string }} params
 */
function OnGameEvent_player_hintmessage(params);

/**
 * A player has taken damage.
 * @callback
 * @param {{ userid: integer, attacker: integer, attackerentid: integer, health: integer, armor: integer, weapon: string, dmg_health: integer, dmg_armor: integer, hitgroup: integer, type: integer }} params
 */
function OnGameEvent_player_hurt(params);

/**
 * @callback
 * @param {{ userid: integer, attackerentid: integer, type: integer, dmg_health: integer }} params
 */
function OnGameEvent_player_hurt_concise(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, attackerentid: integer, weapon: string, type: integer }} params
 */
function OnGameEvent_player_incapacitated(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, attackerentid: integer, weapon: string, type: integer }} params
 */
function OnGameEvent_player_incapacitated_start(params);

/**
 * @callback
 * @param {{ name: string, index: integer, userid: integer, xuid: integer, networkid: string, bot: integer }} params
 */
function OnGameEvent_player_info(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_jump(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_jump_apex(params);

/**
 * @callback
 * @param {{ userid: integer, causer: integer }} params
 */
function OnGameEvent_player_ledge_grab(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_ledge_release(params);

/**
 * @callback
 * @param {{ userid: integer, entityid: integer, area: integer }} params
 */
function OnGameEvent_player_left_checkpoint(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_left_concert_stage(params);

/**
 * @callback
 * @param {{ userid: integer, playercount: integer }} params
 */
function OnGameEvent_player_left_safe_area(params);

/**
 * @callback
 * @param {{ userid: integer, playercount: integer }} params
 */
function OnGameEvent_player_left_start_area(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_no_longer_it(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, exploded: integer, infected: integer, by_boomer: integer }} params
 */
function OnGameEvent_player_now_it(params);

/**
 * A player has written in the chat.
 * @callback
 * @param {{ userid: integer, text: string }} params
 */
function OnGameEvent_player_say(params);

/**
 * @callback
 * @param {{ userid: integer, kills: integer, deaths: integer, score: integer }} params
 */
function OnGameEvent_player_score(params);

/**
 * @callback
 * @param {{ userid: integer, weapon: integer, mode: integer }} params
 */
function OnGameEvent_player_shoot(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer }} params
 */
function OnGameEvent_player_shoved(params);

/**
 * A player has spawned.
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_spawn(params);

/**
 * @callback
 * @param {{ player: integer, istalking: integer }} params
 */
function OnGameEvent_player_talking_state(params);

/**
 * A player has changed teams.
 * @callback
 * @param {{ userid: integer, team: integer, oldteam: integer, disconnect: integer, name: string, isbot: integer }} params
 */
function OnGameEvent_player_team(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_transitioned(params);

/**
 * @callback
 * @param {{ userid: integer, targetid: integer }} params
 */
function OnGameEvent_player_use(params);

/**
 * @callback
 * @param {{ userid: integer, weaponid: integer }} params
 */
function OnGameEvent_pounce_attempt_stopped(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_pounce_end(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_pounce_fail(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_pounce_stopped(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_punched_clown(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_ragdoll_dissolved(params);

/**
 * @callback
 * @param {{ userid: integer, upgrade: string }} params
 */
function OnGameEvent_receive_upgrade(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_relocated(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_request_weapon_stats(params);

/**
 * @callback
 * @param {{ userid: integer, entindex: integer }} params
 */
function OnGameEvent_rescue_door_open(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_respawning(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_revive_begin(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer, ledge_hang: integer }} params
 */
function OnGameEvent_revive_end(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer, lastlife: integer, ledge_hang: integer }} params
 */
function OnGameEvent_revive_success(params);

/**
 * @callback
 * @param {{ winner: integer, reason: integer, message: string, time: float }} params
 */
function OnGameEvent_round_end(params);

/**
 * @callback
 * @param {{ winner: integer, reason: integer, message: string }} params
 */
function OnGameEvent_round_end_message(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_round_freeze_end(params);

/**
 * A round has started.
 * @callback
 * @param {{ timelimit: integer, fraglimit: integer, objective: string }} params
 */
function OnGameEvent_round_start(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_round_start_post_nav(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_round_start_pre_entity(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_scavenge_gas_can_destroyed(params);

/**
 * @callback
 * @param {{ winners: integer }} params
 */
function OnGameEvent_scavenge_match_finished(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_scavenge_round_finished(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_scavenge_round_halftime(params);

/**
 * @callback
 * @param {{ round: integer, firsthalf: integer }} params
 */
function OnGameEvent_scavenge_round_start(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_scavenge_score_tied(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_scriptedmode_reloadhud(params);

/**
 * @callback
 * @param {{ name: string, userid: integer, networkid: string, ip: string, duration: string, by: string, kicked: integer }} params
 */
function OnGameEvent_server_addban(params);

/**
 * @callback
 * @param {{ cvarname: string, cvarvalue: string }} params
 */
function OnGameEvent_server_cvar(params);

/**
 * @callback
 * @param {{ text: string }} params
 */
function OnGameEvent_server_message(params);

/**
 * @callback
 * @param {{ reason: string }} params
 */
function OnGameEvent_server_pre_shutdown(params);

/**
 * @callback
 * @param {{ networkid: string, ip: string, by: string }} params
 */
function OnGameEvent_server_removeban(params);

/**
 * @callback
 * @param {{ reason: string }} params
 */
function OnGameEvent_server_shutdown(params);

/**
 * @callback
 * @param {{ hostname: string, address: string, port: integer, game: string, mapname: string, maxplayers: integer, os: string, dedicated: integer, password: integer, vanilla: integer }} params
 */
function OnGameEvent_server_spawn(params);

/**
 * @callback
 * @param {{ group: string, enabled: integer }} params
 */
function OnGameEvent_set_instructor_group_enabled(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_song_played(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_spawned_as_tank(params);

/**
 * @callback
 * @param {{ userid: integer, item: string, spawner: integer }} params
 */
function OnGameEvent_spawner_give_item(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_spec_target_updated(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_spit_burst(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, has_spit: integer }} params
 */
function OnGameEvent_spitter_killed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_start_holdout(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_start_score_animation(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_started_pre_radio(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_stashwhacker_game_won(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_strongman_bell_knocked_off(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_success_checkpoint_button_used(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_survival_at_10min(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_survival_at_30min(params);

/**
 * @callback
 * @param {{ goalname: string, id: integer, userid: integer }} params
 */
function OnGameEvent_survival_goal_reached(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_survival_round_start(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_survivor_call_for_help(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_survivor_rescue_abandoned(params);

/**
 * @callback
 * @param {{ rescuer: integer, victim: integer, dooridx: integer }} params
 */
function OnGameEvent_survivor_rescued(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_tank_frustrated(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, solo: integer, melee_only: integer, l4d1_only: integer }} params
 */
function OnGameEvent_tank_killed(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_tank_rock_killed(params);

/**
 * @callback
 * @param {{ userid: integer, tankid: integer }} params
 */
function OnGameEvent_tank_spawn(params);

/**
 * @callback
 * @param {{ teamid: integer, teamname: string }} params
 */
function OnGameEvent_team_info(params);

/**
 * @callback
 * @param {{ teamid: integer, score: integer }} params
 */
function OnGameEvent_team_score(params);

/**
 * @callback
 * @param {{ team: integer, sound: string }} params
 */
function OnGameEvent_teamplay_broadcast_audio(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_temp_c4m1_getgas(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer }} params
 */
function OnGameEvent_temp_c4m3_return_to_boat(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_tongue_broke_bent(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer }} params
 */
function OnGameEvent_tongue_grab(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer, smoker: integer, release_type: integer, damage_type: integer }} params
 */
function OnGameEvent_tongue_pull_stopped(params);

/**
 * @callback
 * @param {{ userid: integer, victim: integer, distance: integer }} params
 */
function OnGameEvent_tongue_release(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_total_ammo_below_40(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_triggered_car_alarm(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_upgrade_explosive_ammo(params);

/**
 * @callback
 * @param {{ userid: integer, upgrade: string }} params
 */
function OnGameEvent_upgrade_failed_no_primary(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_upgrade_incendiary_ammo(params);

/**
 * @callback
 * @param {{ userid: integer, upgradeclass: string }} params
 */
function OnGameEvent_upgrade_item_already_used(params);

/**
 * @callback
 * @param {{ upgradeid: integer, userid: integer }} params
 */
function OnGameEvent_upgrade_pack_added(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_upgrade_pack_begin(params);

/**
 * @callback
 * @param {{ upgradeid: integer, userid: integer }} params
 */
function OnGameEvent_upgrade_pack_used(params);

/**
 * @callback
 * @param {{ targetid: integer, classname: string, isprop: integer }} params
 */
function OnGameEvent_use_target(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_user_data_downloaded(params);

/**
 * @callback
 * @param {{ userid: integer, marker: integer }} params
 */
function OnGameEvent_versus_marker_reached(params);

/**
 * @callback
 * @param {{ winners: integer }} params
 */
function OnGameEvent_versus_match_finished(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_versus_round_start(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_vomit_bomb_tank(params);

/**
 * @callback
 * @param {{ team: integer, entityid: integer }} params
 */
function OnGameEvent_vote_cast_no(params);

/**
 * @callback
 * @param {{ team: integer, entityid: integer }} params
 */
function OnGameEvent_vote_cast_yes(params);

/**
 * @callback
 * @param {{ yesVotes: integer, noVotes: integer, potentialVotes: integer }} params
 */
function OnGameEvent_vote_changed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_vote_ended(params);

/**
 * @callback
 * @param {{ team: integer }} params
 */
function OnGameEvent_vote_failed(params);

/**
 * @callback
 * @param {{ details: string, param1: string, team: integer }} params
 */
function OnGameEvent_vote_passed(params);

/**
 * @callback
 * @param {{ issue: string, param1: string, votedata: string, team: integer, initiator: integer }} params
 */
function OnGameEvent_vote_started(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_waiting_checkpoint_button_used(params);

/**
 * @callback
 * @param {{ userid: integer, entindex: integer }} params
 */
function OnGameEvent_waiting_checkpoint_door_used(params);

/**
 * @callback
 * @param {{ userid: integer, entindex: integer }} params
 */
function OnGameEvent_waiting_door_used_versus(params);

/**
 * @callback
 * @param {{ userid: integer, item: string, propid: integer }} params
 */
function OnGameEvent_weapon_drop(params);

/**
 * @callback
 * @param {{ userid: integer, item: string, propid: integer }} params
 */
function OnGameEvent_weapon_drop_to_prop(params);

/**
 * @callback
 * @param {{ userid: integer, weapon: string, weaponid: integer, count: integer }} params
 */
function OnGameEvent_weapon_fire(params);

/**
 * @callback
 * @param {{ userid: integer, weapon: string, weaponid: integer, count: integer }} params
 */
function OnGameEvent_weapon_fire_at_40(params);

/**
 * @callback
 * @param {{ userid: integer, weapon: string, count: integer }} params
 */
function OnGameEvent_weapon_fire_on_empty(params);

/**
 * @callback
 * @param {{ userid: integer, giver: integer, weapon: integer, weaponentid: integer }} params
 */
function OnGameEvent_weapon_given(params);

/**
 * @callback
 * @param {{ userid: integer, weapon: string, weaponid: integer }} params
 */
function OnGameEvent_weapon_out_of_ammo(params);

/**
 * @callback
 * @param {{ context: integer, weaponid: integer, weaponslot: integer, dropped_by_infected: integer }} params
 */
function OnGameEvent_weapon_pickup(params);

/**
 * @callback
 * @param {{ userid: integer, manual: integer }} params
 */
function OnGameEvent_weapon_reload(params);

/**
 * @callback
 * @param {{ userid: integer, subject: integer, weaponname: string, subtype: string }} params
 */
function OnGameEvent_weapon_spawn_visible(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_weapon_zoom(params);

/**
 * @callback
 * @param {{ userid: integer, witchid: integer, first: integer }} params
 */
function OnGameEvent_witch_harasser_set(params);

/**
 * @callback
 * @param {{ userid: integer, witchid: integer, oneshot: integer, melee_only: integer, bride: integer }} params
 */
function OnGameEvent_witch_killed(params);

/**
 * @callback
 * @param {{ witchid: integer }} params
 */
function OnGameEvent_witch_spawn(params);

/**
 * @callback
 * @param {{ attacker: integer, victim: integer, infected_id: integer, gender: integer, weapon_id: integer, headshot: integer, minigun: integer, blast: integer }} params
 */
function OnGameEvent_zombie_death(params);

/**
 * @callback
 * @param {{ userid: integer, gender: integer, entityid: integer, victimname: string, fire_ammo: integer }} params
 */
function OnGameEvent_zombie_ignited(params);
