// The game events of Team Fortress 2. Written by ./bench import-source.

/**
 * @callback
 * @param {{ player: integer, achievement: integer }} params
 */
function OnGameEvent_achievement_earned(params);

/**
 * @callback
 * @param {{ achievement: integer }} params
 */
function OnGameEvent_achievement_earned_local(params);

/**
 * @callback
 * @param {{ achievement_name: string, cur_val: integer, max_val: integer }} params
 */
function OnGameEvent_achievement_event(params);

/**
 * @callback
 * @param {{ achievement_id: integer, cur_val: integer, max_val: integer }} params
 */
function OnGameEvent_achievement_increment(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_air_dash(params);

/**
 * @callback
 * @param {{ ammo_index: integer, amount: integer, total: integer }} params
 */
function OnGameEvent_ammo_pickup(params);

/**
 * @callback
 * @param {{ team: integer, streak: integer }} params
 */
function OnGameEvent_arena_match_maxstreak(params);

/**
 * @callback
 * @param {{ player: integer, message: integer }} params
 */
function OnGameEvent_arena_player_notification(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_arena_round_start(params);

/**
 * @callback
 * @param {{ panel_style: integer, winning_team: integer, winreason: integer, cappers: string, flagcaplimit: integer, blue_score: integer, red_score: integer, blue_score_prev: integer, red_score_prev: integer, round_complete: integer, player_1: integer, player_1_damage: integer, player_1_healing: integer, player_1_lifetime: integer, player_1_kills: integer, player_2: integer, player_2_damage: integer, player_2_healing: integer, player_2_lifetime: integer, player_2_kills: integer, player_3: integer, player_3_damage: integer, player_3_healing: integer, player_3_lifetime: integer, player_3_kills: integer, player_4: integer, player_4_damage: integer, player_4_healing: integer, player_4_lifetime: integer, player_4_kills: integer, player_5: integer, player_5_damage: integer, player_5_healing: integer, player_5_lifetime: integer, player_5_kills: integer, player_6: integer, player_6_damage: integer, player_6_healing: integer, player_6_lifetime: integer, player_6_kills: integer }} params
 */
function OnGameEvent_arena_win_panel(params);

/**
 * @callback
 * @param {{ attachedEntity: integer, shooter: integer, boneIndexAttached: integer, bonePositionX: float, bonePositionY: float, bonePositionZ: float, boneAnglesX: float, boneAnglesY: float, boneAnglesZ: float, projectileType: integer, isCrit: integer }} params
 */
function OnGameEvent_arrow_impact(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_base_player_teleported(params);

/**
 * @callback
 * @param {{ numadvanced: integer, numbronze: integer, numsilver: integer, numgold: integer }} params
 */
function OnGameEvent_bonus_updated(params);

/**
 * @callback
 * @param {{ entindex: integer, userid: integer, material: integer }} params
 */
function OnGameEvent_break_breakable(params);

/**
 * @callback
 * @param {{ entindex: integer, userid: integer }} params
 */
function OnGameEvent_break_prop(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_browse_replays(params);

/**
 * @callback
 * @param {{ building: integer, healer: integer, amount: integer }} params
 */
function OnGameEvent_building_healed(params);

/**
 * @callback
 * @param {{ building_type: integer, object_mode: integer, remove: integer }} params
 */
function OnGameEvent_building_info_changed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_cart_updated(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_christmas_gift_grab(params);

/**
 * @callback
 * @param {{ player: integer, panel: integer, line: integer, x: float, y: float }} params
 */
function OnGameEvent_cl_drawline(params);

/**
 * @callback
 * @param {{ address: string, ip: integer, port: integer, source: string }} params
 */
function OnGameEvent_client_beginconnect(params);

/**
 * @callback
 * @param {{ address: string, ip: integer, port: integer }} params
 */
function OnGameEvent_client_connected(params);

/**
 * @callback
 * @param {{ message: string }} params
 */
function OnGameEvent_client_disconnect(params);

/**
 * @callback
 * @param {{ address: string, ip: integer, port: integer }} params
 */
function OnGameEvent_client_fullconnect(params);

/**
 * @callback
 * @param {{ index: integer, kills_rank: integer, score_rank: integer, damage_rank: integer, healing_rank: integer, support_rank: integer }} params
 */
function OnGameEvent_competitive_stats_update(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_competitive_victory(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_conga_kill(params);

/**
 * @callback
 * @param {{ player: integer, area: integer }} params
 */
function OnGameEvent_controlpoint_endtouch(params);

/**
 * @callback
 * @param {{ player: integer, int_data: integer }} params
 */
function OnGameEvent_controlpoint_fake_capture(params);

/**
 * @callback
 * @param {{ player: integer, int_data: integer }} params
 */
function OnGameEvent_controlpoint_fake_capture_mult(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_controlpoint_initialized(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_controlpoint_pulse_element(params);

/**
 * @callback
 * @param {{ player: integer, area: integer }} params
 */
function OnGameEvent_controlpoint_starttouch(params);

/**
 * @callback
 * @param {{ index: integer, time: float }} params
 */
function OnGameEvent_controlpoint_timer_updated(params);

/**
 * @callback
 * @param {{ index: integer, time: float }} params
 */
function OnGameEvent_controlpoint_unlock_updated(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_controlpoint_updatecapping(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_controlpoint_updateimages(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_controlpoint_updatelayout(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_controlpoint_updateowner(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_cross_spectral_bridge(params);

/**
 * @callback
 * @param {{ healer: integer, target: integer, amount: integer }} params
 */
function OnGameEvent_crossbow_heal(params);

/**
 * @callback
 * @param {{ capping_team: integer, capping_team_score: integer }} params
 */
function OnGameEvent_ctf_flag_captured(params);

/**
 * @callback
 * @param {{ mitigator: integer, damaged: integer, amount: integer, itemdefindex: integer }} params
 */
function OnGameEvent_damage_mitigated(params);

/**
 * @callback
 * @param {{ preventor: integer, victim: integer, amount: integer, condition: integer }} params
 */
function OnGameEvent_damage_prevented(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_damage_resisted(params);

/**
 * @callback
 * @param {{ spy: integer, attacker: integer }} params
 */
function OnGameEvent_deadringer_cheat_death(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_demoman_det_stickies(params);

/**
 * @callback
 * @param {{ buff_type: integer, buff_owner: integer }} params
 */
function OnGameEvent_deploy_buff_banner(params);

/**
 * @callback
 * @param {{ team: integer }} params
 */
function OnGameEvent_doomsday_rocket_open(params);

/**
 * @callback
 * @param {{ level: integer }} params
 */
function OnGameEvent_duck_xp_level_up(params);

/**
 * @callback
 * @param {{ killer: integer, score_type: integer, initiator: integer, target: integer, initiator_score: integer, target_score: integer }} params
 */
function OnGameEvent_duel_status(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_econ_inventory_connected(params);

/**
 * @callback
 * @param {{ vehicle: integer }} params
 */
function OnGameEvent_enter_vehicle(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_entered_performance_mode(params);

/**
 * @callback
 * @param {{ entindex_killed: integer, entindex_attacker: integer, entindex_inflictor: integer, damagebits: integer }} params
 */
function OnGameEvent_entity_killed(params);

/**
 * @callback
 * @param {{ killer: integer, victim: integer }} params
 */
function OnGameEvent_environmental_death(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_escape_hell(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_escaped_loot_island(params);

/**
 * @callback
 * @param {{ team: integer, progress: float, reset: integer }} params
 */
function OnGameEvent_escort_progress(params);

/**
 * @callback
 * @param {{ team: integer, recedetime: float }} params
 */
function OnGameEvent_escort_recede(params);

/**
 * @callback
 * @param {{ team: integer, speed: integer, players: integer }} params
 */
function OnGameEvent_escort_speed(params);

/**
 * @callback
 * @param {{ level: integer, time_remaining: integer }} params
 */
function OnGameEvent_eyeball_boss_escape_imminent(params);

/**
 * @callback
 * @param {{ level: integer }} params
 */
function OnGameEvent_eyeball_boss_escaped(params);

/**
 * @callback
 * @param {{ level: integer }} params
 */
function OnGameEvent_eyeball_boss_killed(params);

/**
 * @callback
 * @param {{ level: integer, player_entindex: integer }} params
 */
function OnGameEvent_eyeball_boss_killer(params);

/**
 * @callback
 * @param {{ level: integer, player_entindex: integer }} params
 */
function OnGameEvent_eyeball_boss_stunned(params);

/**
 * @callback
 * @param {{ level: integer }} params
 */
function OnGameEvent_eyeball_boss_summoned(params);

/**
 * @callback
 * @param {{ userid: integer, victim_entindex: integer, inflictor_entindex: integer, attacker: integer, weapon: string, weaponid: integer, damagebits: integer, customkill: integer, assister: integer, weapon_logclassname: string, stun_flags: integer, death_flags: integer, silent_kill: integer, assister_fallback: string }} params
 */
function OnGameEvent_fish_notice(params);

/**
 * @callback
 * @param {{ userid: integer, victim_entindex: integer, inflictor_entindex: integer, attacker: integer, weapon: string, weaponid: integer, damagebits: integer, customkill: integer, assister: integer, weapon_logclassname: string, stun_flags: integer, death_flags: integer, silent_kill: integer, assister_fallback: string }} params
 */
function OnGameEvent_fish_notice__arm(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_flag_carried_in_detection_zone(params);

/**
 * @callback
 * @param {{ userid: integer, entindex: integer }} params
 */
function OnGameEvent_flagstatus_update(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_flare_ignite_npc(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_freezecam_started(params);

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
function OnGameEvent_gameui_activate(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_gameui_activated(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_gameui_hidden(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_gameui_hide(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_gc_lost_session(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_gc_new_session(params);

/**
 * @callback
 * @param {{ boss: integer, killer: integer }} params
 */
function OnGameEvent_halloween_boss_killed(params);

/**
 * @callback
 * @param {{ collector: integer }} params
 */
function OnGameEvent_halloween_duck_collected(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_halloween_pumpkin_grab(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_halloween_skeleton_killed(params);

/**
 * @callback
 * @param {{ intended_target: integer, collecting_player: integer, soul_count: integer }} params
 */
function OnGameEvent_halloween_soul_collected(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_helicopter_grenade_punt_miss(params);

/**
 * @callback
 * @param {{ id: integer }} params
 */
function OnGameEvent_hide_annotation(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_hide_freezepanel(params);

/**
 * @callback
 * @param {{ oldmode: integer, newmode: integer, obs_target: integer }} params
 */
function OnGameEvent_hltv_changed_mode(params);

/**
 * @callback
 * @param {{ mode: integer, old_target: integer, obs_target: integer }} params
 */
function OnGameEvent_hltv_changed_target(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_host_quit(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_intro_finish(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_intro_nextcamera(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_inventory_updated(params);

/**
 * @callback
 * @param {{ player: integer, quality: integer, method: integer, itemdef: integer, isstrange: integer, isunusual: integer, wear: float }} params
 */
function OnGameEvent_item_found(params);

/**
 * @callback
 * @param {{ userid: integer, item: string }} params
 */
function OnGameEvent_item_pickup(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_item_schema_initialized(params);

/**
 * @callback
 * @param {{ blocker: integer, victim: integer }} params
 */
function OnGameEvent_items_acknowledged(params);

/**
 * @callback
 * @param {{ killer: integer, victim: integer }} params
 */
function OnGameEvent_kill_in_hell(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_kill_refills_meter(params);

/**
 * @callback
 * @param {{ cp: integer, killer: integer, victim: integer, assister: integer }} params
 */
function OnGameEvent_killed_capping_player(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_landed(params);

/**
 * @callback
 * @param {{ vehicle: integer }} params
 */
function OnGameEvent_leave_vehicle(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_lobby_updated(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_localplayer_becameobserver(params);

/**
 * @callback
 * @param {{ object: integer, object_mode: integer, index: integer }} params
 */
function OnGameEvent_localplayer_builtobject(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_localplayer_changeclass(params);

/**
 * @callback
 * @param {{ disguised: integer }} params
 */
function OnGameEvent_localplayer_changedisguise(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_localplayer_changeteam(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_localplayer_chargeready(params);

/**
 * @callback
 * @param {{ amount: integer }} params
 */
function OnGameEvent_localplayer_healed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_localplayer_pickup_weapon(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_localplayer_respawn(params);

/**
 * @callback
 * @param {{ score: integer }} params
 */
function OnGameEvent_localplayer_score_changed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_localplayer_winddown(params);

/**
 * @callback
 * @param {{ attacker: integer, victim: integer, assister: integer }} params
 */
function OnGameEvent_mainmenu_stabilized(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_match_invites_updated(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, healing: integer, charged: integer }} params
 */
function OnGameEvent_medic_death(params);

/**
 * @callback
 * @param {{ userid: integer, medic: integer }} params
 */
function OnGameEvent_medic_defended(params);

/**
 * @callback
 * @param {{ userid: integer, damage: float }} params
 */
function OnGameEvent_medigun_shield_blocked_damage(params);

/**
 * @callback
 * @param {{ level: integer, time_remaining: integer }} params
 */
function OnGameEvent_merasmus_escape_warning(params);

/**
 * @callback
 * @param {{ level: integer }} params
 */
function OnGameEvent_merasmus_escaped(params);

/**
 * @callback
 * @param {{ level: integer }} params
 */
function OnGameEvent_merasmus_killed(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_merasmus_prop_found(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_merasmus_stunned(params);

/**
 * @callback
 * @param {{ level: integer }} params
 */
function OnGameEvent_merasmus_summoned(params);

/**
 * @callback
 * @param {{ team: integer, type: integer }} params
 */
function OnGameEvent_minigame_win(params);

/**
 * @callback
 * @param {{ player: integer, game: integer }} params
 */
function OnGameEvent_minigame_won(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_mvm_adv_wave_complete_no_gates(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mvm_adv_wave_killed_stun_radio(params);

/**
 * @callback
 * @param {{ wave_index: integer, max_waves: integer, advanced: integer }} params
 */
function OnGameEvent_mvm_begin_wave(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mvm_bomb_alarm_triggered(params);

/**
 * @callback
 * @param {{ level: integer }} params
 */
function OnGameEvent_mvm_bomb_carrier_killed(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_mvm_bomb_deploy_reset_by_player(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_mvm_bomb_reset_by_player(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mvm_creditbonus_all(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mvm_creditbonus_all_advanced(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mvm_creditbonus_wave(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_mvm_kill_robot_delivering_bomb(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mvm_mannhattan_pit(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_mvm_medic_powerup_shared(params);

/**
 * @callback
 * @param {{ mission: string }} params
 */
function OnGameEvent_mvm_mission_complete(params);

/**
 * @callback
 * @param {{ class: integer, count: integer }} params
 */
function OnGameEvent_mvm_mission_update(params);

/**
 * @callback
 * @param {{ player: integer, currency: integer }} params
 */
function OnGameEvent_mvm_pickup_currency(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_mvm_quick_sentry_upgrade(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mvm_reset_stats(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_mvm_scout_marked_for_death(params);

/**
 * @callback
 * @param {{ player: integer, det_x: float, det_y: float, det_z: float }} params
 */
function OnGameEvent_mvm_sentrybuster_detonate(params);

/**
 * @callback
 * @param {{ sentry_buster: integer }} params
 */
function OnGameEvent_mvm_sentrybuster_killed(params);

/**
 * @callback
 * @param {{ userid: integer, currency: integer }} params
 */
function OnGameEvent_mvm_sniper_headshot_currency(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mvm_tank_destroyed_by_players(params);

/**
 * @callback
 * @param {{ advanced: integer }} params
 */
function OnGameEvent_mvm_wave_complete(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_mvm_wave_failed(params);

/**
 * @callback
 * @param {{ area: integer, blocked: integer }} params
 */
function OnGameEvent_nav_blocked(params);

/**
 * @callback
 * @param {{ entindex: integer, health: integer, attacker_player: integer, weaponid: integer, damageamount: integer, crit: integer, boss: integer }} params
 */
function OnGameEvent_npc_hurt(params);

/**
 * @callback
 * @param {{ index: integer, count: integer }} params
 */
function OnGameEvent_num_cappers_changed(params);

/**
 * @callback
 * @param {{ userid: integer, ownerid: integer, weaponid: integer, object_entindex: integer }} params
 */
function OnGameEvent_object_deflected(params);

/**
 * @callback
 * @param {{ userid: integer, attacker: integer, assister: integer, weapon: string, weaponid: integer, objecttype: integer, index: integer, was_building: integer, team: integer }} params
 */
function OnGameEvent_object_destroyed(params);

/**
 * @callback
 * @param {{ userid: integer, objecttype: integer, index: integer }} params
 */
function OnGameEvent_object_detonated(params);

/**
 * @callback
 * @param {{ userid: integer, objecttype: integer, index: integer }} params
 */
function OnGameEvent_object_removed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_overtime_nag(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_parachute_deploy(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_parachute_holster(params);

/**
 * @callback
 * @param {{ steamid: string, text: string, type: integer }} params
 */
function OnGameEvent_party_chat(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_party_criteria_changed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_party_invites_changed(params);

/**
 * @callback
 * @param {{ steamid: string }} params
 */
function OnGameEvent_party_member_join(params);

/**
 * @callback
 * @param {{ steamid: string }} params
 */
function OnGameEvent_party_member_leave(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_party_pref_changed(params);

/**
 * @callback
 * @param {{ matchgroup: integer }} params
 */
function OnGameEvent_party_queue_state_changed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_party_updated(params);

/**
 * @callback
 * @param {{ owner: integer, blocker: integer }} params
 */
function OnGameEvent_pass_ball_blocked(params);

/**
 * @callback
 * @param {{ victim: integer, attacker: integer }} params
 */
function OnGameEvent_pass_ball_stolen(params);

/**
 * @callback
 * @param {{ owner: integer, attacker: integer }} params
 */
function OnGameEvent_pass_free(params);

/**
 * @callback
 * @param {{ owner: integer, team: integer }} params
 */
function OnGameEvent_pass_get(params);

/**
 * @callback
 * @param {{ passer: integer, catcher: integer, dist: float, duration: float }} params
 */
function OnGameEvent_pass_pass_caught(params);

/**
 * @callback
 * @param {{ scorer: integer, assister: integer, points: integer }} params
 */
function OnGameEvent_pass_score(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_path_track_passed(params);

/**
 * @callback
 * @param {{ pusher: integer, distance: integer }} params
 */
function OnGameEvent_payload_pushed(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_physgun_pickup(params);

/**
 * @callback
 * @param {{ game_over: integer }} params
 */
function OnGameEvent_player_abandoned_match(params);

/**
 * @callback
 * @param {{ old_value: integer, new_value: integer }} params
 */
function OnGameEvent_player_account_changed(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_activate(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_askedforball(params);

/**
 * @callback
 * @param {{ points: integer, player_entindex: integer, source_entindex: integer }} params
 */
function OnGameEvent_player_bonuspoints(params);

/**
 * @callback
 * @param {{ userid: integer, buff_owner: integer, buff_type: integer }} params
 */
function OnGameEvent_player_buff(params);

/**
 * @callback
 * @param {{ userid: integer, object: integer, index: integer }} params
 */
function OnGameEvent_player_builtobject(params);

/**
 * @callback
 * @param {{ player: integer, cost: integer }} params
 */
function OnGameEvent_player_buyback(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_calledformedic(params);

/**
 * @callback
 * @param {{ userid: integer, object: integer, index: integer }} params
 */
function OnGameEvent_player_carryobject(params);

/**
 * @callback
 * @param {{ userid: integer, class: integer }} params
 */
function OnGameEvent_player_changeclass(params);

/**
 * @callback
 * @param {{ userid: integer, oldname: string, newname: string }} params
 */
function OnGameEvent_player_changename(params);

/**
 * @callback
 * @param {{ userid: integer, targetid: integer }} params
 */
function OnGameEvent_player_chargedeployed(params);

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
 * @param {{ name: string, index: integer, userid: integer, networkid: string, address: string, bot: integer }} params
 */
function OnGameEvent_player_connect(params);

/**
 * @callback
 * @param {{ name: string, index: integer, userid: integer, networkid: string, bot: integer }} params
 */
function OnGameEvent_player_connect_client(params);

/**
 * @callback
 * @param {{ currency: integer }} params
 */
function OnGameEvent_player_currency_changed(params);

/**
 * @callback
 * @param {{ damage: integer }} params
 */
function OnGameEvent_player_damage_dodged(params);

/**
 * @callback
 * @param {{ amount: integer, type: integer }} params
 */
function OnGameEvent_player_damaged(params);

/**
 * A player has died.
 * @callback
 * @param {{ userid: integer, victim_entindex: integer, inflictor_entindex: integer, attacker: integer, weapon: string, weaponid: integer, damagebits: integer, customkill: integer, assister: integer, weapon_logclassname: string, stun_flags: integer, death_flags: integer, silent_kill: integer, playerpenetratecount: integer, assister_fallback: string, kill_streak_total: integer, kill_streak_wep: integer, kill_streak_assist: integer, kill_streak_victim: integer, ducks_streaked: integer, duck_streak_total: integer, duck_streak_assist: integer, duck_streak_victim: integer, rocket_jump: integer, weapon_def_index: integer, crit_type: integer, dominated: integer, assister_dominated: integer, revenge: integer, assister_revenge: integer, first_blood: integer, feign_death: integer }} params
 */
function OnGameEvent_player_death(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_destroyed_pipebomb(params);

/**
 * @callback
 * @param {{ attacker: integer, victim: integer }} params
 */
function OnGameEvent_player_directhit_stun(params);

/**
 * A player has left the server.
 * @callback
 * @param {{ userid: integer, reason: string, name: string, networkid: string, bot: integer }} params
 */
function OnGameEvent_player_disconnect(params);

/**
 * @callback
 * @param {{ dominator: integer, dominated: integer, dominations: integer }} params
 */
function OnGameEvent_player_domination(params);

/**
 * @callback
 * @param {{ userid: integer, object: integer, index: integer }} params
 */
function OnGameEvent_player_dropobject(params);

/**
 * @callback
 * @param {{ player: integer, points: integer }} params
 */
function OnGameEvent_player_escort_score(params);

/**
 * @callback
 * @param {{ victim: integer, healer: integer, itemdefindex: integer }} params
 */
function OnGameEvent_player_extinguished(params);

/**
 * @callback
 * @param {{ patient: integer, healer: integer, amount: integer }} params
 */
function OnGameEvent_player_healed(params);

/**
 * @callback
 * @param {{ medic: integer }} params
 */
function OnGameEvent_player_healedbymedic(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_healedmediccall(params);

/**
 * @callback
 * @param {{ amount: integer, entindex: integer, weapon_def_index: integer }} params
 */
function OnGameEvent_player_healonhit(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_player_highfive_cancel(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_player_highfive_start(params);

/**
 * @callback
 * @param {{ initiator_entindex: integer, partner_entindex: integer }} params
 */
function OnGameEvent_player_highfive_success(params);

/**
 * @callback
 * @param {{ hintmessage: string }} params
 */
function OnGameEvent_player_hintmessage(params);

/**
 * A player has taken damage.
 * @callback
 * @param {{ userid: integer, health: integer, attacker: integer, damageamount: integer, custom: integer, showdisguisedcrit: integer, crit: integer, minicrit: integer, allseecrit: integer, weaponid: integer, bonuseffect: integer }} params
 */
function OnGameEvent_player_hurt(params);

/**
 * @callback
 * @param {{ pyro_entindex: integer, victim_entindex: integer, weaponid: integer }} params
 */
function OnGameEvent_player_ignited(params);

/**
 * @callback
 * @param {{ pyro_entindex: integer, victim_entindex: integer, medic_entindex: integer }} params
 */
function OnGameEvent_player_ignited_inv(params);

/**
 * @callback
 * @param {{ name: string, index: integer, userid: integer, networkid: string, bot: integer }} params
 */
function OnGameEvent_player_info(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_player_initial_spawn(params);

/**
 * @callback
 * @param {{ userid: integer, medic_userid: integer }} params
 */
function OnGameEvent_player_invulned(params);

/**
 * @callback
 * @param {{ thrower_entindex: integer, victim_entindex: integer }} params
 */
function OnGameEvent_player_jarated(params);

/**
 * @callback
 * @param {{ thrower_entindex: integer, victim_entindex: integer }} params
 */
function OnGameEvent_player_jarated_fade(params);

/**
 * @callback
 * @param {{ attacker: integer, victim: integer, zone_id: integer }} params
 */
function OnGameEvent_player_killed_achievement_zone(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_player_mvp(params);

/**
 * @callback
 * @param {{ pinned: integer }} params
 */
function OnGameEvent_player_pinned(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_player_regenerate(params);

/**
 * @callback
 * @param {{ pusher: integer, pushed: integer }} params
 */
function OnGameEvent_player_rocketpack_pushed(params);

/**
 * @callback
 * @param {{ userid: integer, ownerid: integer, object: integer, sapperid: integer }} params
 */
function OnGameEvent_player_sapped_object(params);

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
 * @param {{ player: integer, delta: integer }} params
 */
function OnGameEvent_player_score_changed(params);

/**
 * @callback
 * @param {{ attacker_entindex: integer, blocker_entindex: integer }} params
 */
function OnGameEvent_player_shield_blocked(params);

/**
 * @callback
 * @param {{ userid: integer, weapon: integer, mode: integer }} params
 */
function OnGameEvent_player_shoot(params);

/**
 * A player has spawned.
 * @callback
 * @param {{ userid: integer, team: integer, class: integer }} params
 */
function OnGameEvent_player_spawn(params);

/**
 * @callback
 * @param {{ forceupload: integer }} params
 */
function OnGameEvent_player_stats_updated(params);

/**
 * @callback
 * @param {{ owner: integer, target: integer }} params
 */
function OnGameEvent_player_stealsandvich(params);

/**
 * @callback
 * @param {{ stunner: integer, victim: integer, victim_capping: integer, big_stun: integer }} params
 */
function OnGameEvent_player_stunned(params);

/**
 * A player has changed teams.
 * @callback
 * @param {{ userid: integer, team: integer, oldteam: integer, disconnect: integer, autoteam: integer, silent: integer, name: string }} params
 */
function OnGameEvent_player_team(params);

/**
 * @callback
 * @param {{ userid: integer, builderid: integer, dist: float }} params
 */
function OnGameEvent_player_teleported(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_player_turned_to_ghost(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_player_upgraded(params);

/**
 * @callback
 * @param {{ userid: integer, object: integer, index: integer, isbuilder: integer }} params
 */
function OnGameEvent_player_upgradedobject(params);

/**
 * @callback
 * @param {{ userid: integer, entity: integer }} params
 */
function OnGameEvent_player_use(params);

/**
 * @callback
 * @param {{ player: integer, type: integer, time: float }} params
 */
function OnGameEvent_player_used_powerup_bottle(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_playing_commentary(params);

/**
 * A player has been given their items, at a spawn or a resupply.
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_post_inventory_application(params);

/**
 * @callback
 * @param {{ attacker: integer, victim: integer, weapon_def_index: integer }} params
 */
function OnGameEvent_projectile_direct_hit(params);

/**
 * @callback
 * @param {{ attacker: integer, weapon_def_index: integer, num_hit: integer, num_direct_hit: integer }} params
 */
function OnGameEvent_projectile_removed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_pumpkin_lord_killed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_pumpkin_lord_summoned(params);

/**
 * @callback
 * @param {{ panel_style: integer, winning_team: integer, winreason: integer }} params
 */
function OnGameEvent_pve_win_panel(params);

/**
 * @callback
 * @param {{ igniter: integer, douser: integer, victim: integer }} params
 */
function OnGameEvent_quest_map_data_changed(params);

/**
 * @callback
 * @param {{ quest_item_id_low: integer, quest_item_id_hi: integer, quest_objective_id: integer, scorer_user_id: integer }} params
 */
function OnGameEvent_quest_objective_completed(params);

/**
 * @callback
 * @param {{ owner: integer, scorer: integer, type: integer, completed: integer, quest_defindex: integer }} params
 */
function OnGameEvent_quest_progress(params);

/**
 * @callback
 * @param {{ request: integer, msg: string }} params
 */
function OnGameEvent_quest_request(params);

/**
 * @callback
 * @param {{ request: integer, success: integer, msg: string }} params
 */
function OnGameEvent_quest_response(params);

/**
 * @callback
 * @param {{ state: integer }} params
 */
function OnGameEvent_quest_turn_in_state(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_questlog_opened(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_ragdoll_dissolved(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_raid_spawn_mob(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_raid_spawn_squad(params);

/**
 * @callback
 * @param {{ player: integer, method: integer, amount: integer }} params
 */
function OnGameEvent_rd_player_score_points(params);

/**
 * @callback
 * @param {{ entindex: integer, impulse_x: float, impulse_y: float, impulse_z: float }} params
 */
function OnGameEvent_rd_robot_impact(params);

/**
 * @callback
 * @param {{ userid: integer, victim_entindex: integer, inflictor_entindex: integer, attacker: integer, weapon: string, weaponid: integer, damagebits: integer, customkill: integer, weapon_logclassname: string }} params
 */
function OnGameEvent_rd_robot_killed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_rd_rules_state_changed(params);

/**
 * @callback
 * @param {{ points: integer, team: integer, method: integer }} params
 */
function OnGameEvent_rd_team_points_changed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_recalculate_holidays(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_recalculate_truce(params);

/**
 * @callback
 * @param {{ map_index: integer, vote: integer }} params
 */
function OnGameEvent_rematch_failed_to_create(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_remove_nemesis_relationships(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_replay_endrecord(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_replay_replaysavailable(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_replay_saved(params);

/**
 * @callback
 * @param {{ error: string }} params
 */
function OnGameEvent_replay_servererror(params);

/**
 * @callback
 * @param {{ sn: string, di: integer, cb: integer, st: integer }} params
 */
function OnGameEvent_replay_sessioninfo(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_replay_startrecord(params);

/**
 * @callback
 * @param {{ views: integer, likes: integer, favorited: integer }} params
 */
function OnGameEvent_replay_youtube_stats(params);

/**
 * @callback
 * @param {{ reviver: integer, ghost: integer }} params
 */
function OnGameEvent_respawn_ghost(params);

/**
 * @callback
 * @param {{ time: integer }} params
 */
function OnGameEvent_restart_timer_time(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_revive_player_complete(params);

/**
 * @callback
 * @param {{ entindex: integer, marker_entindex: integer }} params
 */
function OnGameEvent_revive_player_notify(params);

/**
 * @callback
 * @param {{ entindex: integer }} params
 */
function OnGameEvent_revive_player_stopped(params);

/**
 * @callback
 * @param {{ userid: integer, playsound: integer }} params
 */
function OnGameEvent_rocket_jump(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_rocket_jump_landed(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_rocketpack_landed(params);

/**
 * @callback
 * @param {{ userid: integer, playsound: integer }} params
 */
function OnGameEvent_rocketpack_launch(params);

/**
 * @callback
 * @param {{ winner: integer, reason: integer, message: string }} params
 */
function OnGameEvent_round_end(params);

/**
 * A round has started.
 * @callback
 * @param {{ timelimit: integer, fraglimit: integer, objective: string }} params
 */
function OnGameEvent_round_start(params);

/**
 * @callback
 * @param {{ winner: integer, winner_rps: integer, loser: integer, loser_rps: integer }} params
 */
function OnGameEvent_rps_taunt_event(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_schema_updated(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_scorestats_accumulated_reset(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_scorestats_accumulated_update(params);

/**
 * @callback
 * @param {{ scout_id: integer, target_id: integer }} params
 */
function OnGameEvent_scout_grand_slam(params);

/**
 * @callback
 * @param {{ target_index: integer, x: float, y: float, z: float }} params
 */
function OnGameEvent_scout_slamdoll_landed(params);

/**
 * @callback
 * @param {{ index: integer }} params
 */
function OnGameEvent_sentry_on_go_active(params);

/**
 * @callback
 * @param {{ name: string, userid: integer, networkid: string, ip: string, duration: string, by: string, kicked: integer }} params
 */
function OnGameEvent_server_addban(params);

/**
 * @callback
 * @param {{ levelname: string }} params
 */
function OnGameEvent_server_changelevel_failed(params);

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
 * @param {{ hostname: string, address: string, ip: integer, port: integer, game: string, mapname: string, maxplayers: integer, os: string, dedicated: integer, password: integer }} params
 */
function OnGameEvent_server_spawn(params);

/**
 * @callback
 * @param {{ worldPosX: float, worldPosY: float, worldPosZ: float, worldNormalX: float, worldNormalY: float, worldNormalZ: float, id: integer, text: string, lifetime: float, visibilityBitfield: integer, follow_entindex: integer, show_distance: integer, play_sound: string, show_effect: integer }} params
 */
function OnGameEvent_show_annotation(params);

/**
 * @callback
 * @param {{ show: integer }} params
 */
function OnGameEvent_show_class_layout(params);

/**
 * @callback
 * @param {{ killer: integer }} params
 */
function OnGameEvent_show_freezepanel(params);

/**
 * @callback
 * @param {{ success: integer }} params
 */
function OnGameEvent_show_match_summary(params);

/**
 * @callback
 * @param {{ show: integer }} params
 */
function OnGameEvent_show_vs_panel(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_single_player_death(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_skeleton_killed_quest(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_skeleton_king_killed_quest(params);

/**
 * @callback
 * @param {{ userid: integer, victim_entindex: integer, inflictor_entindex: integer, attacker: integer, weapon: string, weaponid: integer, damagebits: integer, customkill: integer, assister: integer, weapon_logclassname: string, stun_flags: integer, death_flags: integer, silent_kill: integer, assister_fallback: string }} params
 */
function OnGameEvent_slap_notice(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_spec_target_updated(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_special_score(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_spy_pda_reset(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_stats_resetround(params);

/**
 * @callback
 * @param {{ userid: integer, playsound: integer }} params
 */
function OnGameEvent_sticky_jump(params);

/**
 * @callback
 * @param {{ userid: integer }} params
 */
function OnGameEvent_sticky_jump_landed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_store_pricesheet_updated(params);

/**
 * @callback
 * @param {{ player: integer }} params
 */
function OnGameEvent_tagged_player_as_it(params);

/**
 * @callback
 * @param {{ amount: integer, total: integer }} params
 */
function OnGameEvent_take_armor(params);

/**
 * @callback
 * @param {{ amount: integer, total: integer }} params
 */
function OnGameEvent_take_health(params);

/**
 * @callback
 * @param {{ teamid: integer, teamname: string }} params
 */
function OnGameEvent_team_info(params);

/**
 * @callback
 * @param {{ killer: integer, victim: integer }} params
 */
function OnGameEvent_team_leader_killed(params);

/**
 * @callback
 * @param {{ teamid: integer, score: integer }} params
 */
function OnGameEvent_team_score(params);

/**
 * @callback
 * @param {{ alert_type: integer }} params
 */
function OnGameEvent_teamplay_alert(params);

/**
 * @callback
 * @param {{ team: integer, sound: string, additional_flags: integer, player: integer }} params
 */
function OnGameEvent_teamplay_broadcast_audio(params);

/**
 * @callback
 * @param {{ cp: integer, cpname: string, blocker: integer, victim: integer }} params
 */
function OnGameEvent_teamplay_capture_blocked(params);

/**
 * @callback
 * @param {{ cp: integer, cpname: string, time_remaining: float }} params
 */
function OnGameEvent_teamplay_capture_broken(params);

/**
 * @callback
 * @param {{ player: integer, carrier: integer, eventtype: integer, home: integer, team: integer }} params
 */
function OnGameEvent_teamplay_flag_event(params);

/**
 * @callback
 * @param {{ reason: string }} params
 */
function OnGameEvent_teamplay_game_over(params);

/**
 * @callback
 * @param {{ seconds: integer }} params
 */
function OnGameEvent_teamplay_map_time_remaining(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_overtime_begin(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_overtime_end(params);

/**
 * @callback
 * @param {{ cp: integer, cpname: string, team: integer, cappers: string }} params
 */
function OnGameEvent_teamplay_point_captured(params);

/**
 * @callback
 * @param {{ cp: integer, cpname: string, team: integer }} params
 */
function OnGameEvent_teamplay_point_locked(params);

/**
 * @callback
 * @param {{ cp: integer, cpname: string, team: integer, capteam: integer, cappers: string, captime: float }} params
 */
function OnGameEvent_teamplay_point_startcapture(params);

/**
 * @callback
 * @param {{ cp: integer, cpname: string, team: integer }} params
 */
function OnGameEvent_teamplay_point_unlocked(params);

/**
 * @callback
 * @param {{ time: integer }} params
 */
function OnGameEvent_teamplay_pre_round_time_left(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_ready_restart(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_restart_round(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_round_active(params);

/**
 * @callback
 * @param {{ seconds: integer }} params
 */
function OnGameEvent_teamplay_round_restart_seconds(params);

/**
 * @callback
 * @param {{ round: string }} params
 */
function OnGameEvent_teamplay_round_selected(params);

/**
 * @callback
 * @param {{ reason: integer }} params
 */
function OnGameEvent_teamplay_round_stalemate(params);

/**
 * A round has started.
 * @callback
 * @param {{ full_reset: integer }} params
 */
function OnGameEvent_teamplay_round_start(params);

/**
 * @callback
 * @param {{ team: integer, winreason: integer, flagcaplimit: integer, full_round: integer, round_time: float, losing_team_num_caps: integer, was_sudden_death: integer }} params
 */
function OnGameEvent_teamplay_round_win(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_setup_finished(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_suddendeath_begin(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_suddendeath_end(params);

/**
 * @callback
 * @param {{ team: integer }} params
 */
function OnGameEvent_teamplay_team_ready(params);

/**
 * @callback
 * @param {{ player: integer, team: integer }} params
 */
function OnGameEvent_teamplay_teambalanced_player(params);

/**
 * @callback
 * @param {{ time_remaining: integer }} params
 */
function OnGameEvent_teamplay_timer_flash(params);

/**
 * @callback
 * @param {{ timer: integer, seconds_added: integer }} params
 */
function OnGameEvent_teamplay_timer_time_added(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_update_timer(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_waiting_abouttoend(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_waiting_begins(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teamplay_waiting_ends(params);

/**
 * @callback
 * @param {{ panel_style: integer, winning_team: integer, winreason: integer, cappers: string, flagcaplimit: integer, blue_score: integer, red_score: integer, blue_score_prev: integer, red_score_prev: integer, round_complete: integer, rounds_remaining: integer, player_1: integer, player_1_points: integer, player_2: integer, player_2_points: integer, player_3: integer, player_3_points: integer, killstreak_player_1: integer, killstreak_player_1_count: integer, game_over: integer }} params
 */
function OnGameEvent_teamplay_win_panel(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_teams_changed(params);

/**
 * @callback
 * @param {{ reason: string }} params
 */
function OnGameEvent_tf_game_over(params);

/**
 * @callback
 * @param {{ seconds: integer }} params
 */
function OnGameEvent_tf_map_time_remaining(params);

/**
 * @callback
 * @param {{ userid: integer, victim_entindex: integer, inflictor_entindex: integer, attacker: integer, weapon: string, weaponid: integer, damagebits: integer, customkill: integer, assister: integer, weapon_logclassname: string, stun_flags: integer, death_flags: integer, silent_kill: integer, assister_fallback: string, totalhits: integer }} params
 */
function OnGameEvent_throwable_hit(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_tournament_enablecountdown(params);

/**
 * @callback
 * @param {{ userid: integer, namechange: integer, readystate: integer, newname: string }} params
 */
function OnGameEvent_tournament_stateupdate(params);

/**
 * @callback
 * @param {{ next_map: string, map: string, text: string }} params
 */
function OnGameEvent_training_complete(params);

/**
 * @callback
 * @param {{ index: integer, object: integer }} params
 */
function OnGameEvent_update_status_item(params);

/**
 * @callback
 * @param {{ path: string }} params
 */
function OnGameEvent_upgrades_file_changed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_user_data_downloaded(params);

/**
 * @callback
 * @param {{ vote_option: integer, team: integer, entityid: integer, voteidx: integer }} params
 */
function OnGameEvent_vote_cast(params);

/**
 * @callback
 * @param {{ vote_option1: integer, vote_option2: integer, vote_option3: integer, vote_option4: integer, vote_option5: integer, potentialVotes: integer, voteidx: integer }} params
 */
function OnGameEvent_vote_changed(params);

/**
 * @callback
 * @param {table} params
 */
function OnGameEvent_vote_ended(params);

/**
 * @callback
 * @param {{ team: integer, voteidx: integer }} params
 */
function OnGameEvent_vote_failed(params);

/**
 * @callback
 * @param {{ type: integer, defindex: integer, created: integer, deleted: integer, erase_history: integer }} params
 */
function OnGameEvent_vote_maps_changed(params);

/**
 * @callback
 * @param {{ count: integer, option1: string, option2: string, option3: string, option4: string, option5: string, voteidx: integer }} params
 */
function OnGameEvent_vote_options(params);

/**
 * @callback
 * @param {{ details: string, param1: string, team: integer, voteidx: integer }} params
 */
function OnGameEvent_vote_passed(params);

/**
 * @callback
 * @param {{ issue: string, param1: string, team: integer, initiator: integer, voteidx: integer }} params
 */
function OnGameEvent_vote_started(params);

/**
 * @callback
 * @param {{ class: string, entindex: integer }} params
 */
function OnGameEvent_weapon_equipped(params);

/**
 * @callback
 * @param {{ delay: float }} params
 */
function OnGameEvent_winlimit_changed(params);
