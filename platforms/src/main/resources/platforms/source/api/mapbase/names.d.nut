// Names that are passed as strings in Mapbase. Written by ./bench import-source.

/** @typedef */
GameEvent <- [
  "achievement_event", "achievement_increment", "advanced_map_complete", "bonus_updated", "break_breakable",
  "break_prop", "browse_replays", "cart_updated", "challenge_map_complete", "client_beginconnect", "client_connected",
  "client_disconnect", "client_fullconnect", "dinosaur_signal_found", "entered_performance_mode", "entity_killed",
  "flare_ignite_npc", "game_end", "game_init", "game_message", "game_newmap", "game_start", "gc_connected",
  "helicopter_grenade_punt_miss", "hltv_changed_mode", "hltv_changed_target", "host_quit", "inventory_updated",
  "item_schema_initialized", "physgun_pickup", "player_activate", "player_changename", "player_chat", "player_class",
  "player_connect", "player_death", "player_disconnect", "player_hintmessage", "player_hurt", "player_info",
  "player_say", "player_score", "player_shoot", "player_spawn", "player_team", "player_use", "portal_player_portaled",
  "portal_player_touchedground", "ragdoll_dissolved", "replay_saved", "replay_youtube_stats", "round_end",
  "round_start", "security_camera_detached", "server_addban", "server_cvar", "server_message", "server_removeban",
  "server_shutdown", "server_spawn", "store_pricesheet_updated", "team_info", "team_score", "teamplay_broadcast_audio",
  "turret_hit_turret", "user_data_downloaded", "vote_cast", "vote_changed", "vote_ended", "vote_failed", "vote_options",
  "vote_passed", "vote_started",
]
