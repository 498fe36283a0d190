import type { Catalogue } from "./en.ts";

/** Model-written. */
export const de: Catalogue = {
  time: "{hour}:{minute} Uhr",
  time_with_seconds: "{hour}:{minute}:{second} Uhr",
  practice_banner: "Übungsmodus: Es werden keine echten SMS gesendet.",

  code_title: "Gib deinen Code ein",
  code_greeting: "{name}, du bist am Posten {checkpoint}.",
  code_label: "Der 6-stellige Code aus deiner SMS",
  code_label_call: "Der 6-stellige Code aus dem Anruf",
  code_valid_until: "Dein Code gilt bis {time}.",
  code_call_follows: "Um {time} rufen wir an und lesen denselben Code vor.",
  code_earlier_first:
    "Dein voriger Code gilt bis {time}. Der neue kommt, sobald er benutzt oder abgelaufen ist.",
  code_button: "Einchecken",
  code_by_text: "Kein Internet? Schick den Code per SMS an {number}.",
  code_none_yet: "Der Streckenposten schickt dir an jedem Posten einen Code.",
  no_code_title: "Kein Code?",
  no_code_help:
    "Eine SMS kann eine Minute brauchen. Bitte danach den Streckenposten, sie neu zu senden oder deine Ankunft zu bezeugen.",

  silent_title: "Mit einem Tipp einchecken",
  silent_help:
    "Schalte WLAN aus und drück auf den Knopf. Dein Mobilfunknetz bestätigt, dass dies dein Handy ist.",
  silent_until: "Drück ihn vor {time}. Danach schicken wir dir per SMS einen Code, der bis {end} gilt.",
  silent_button: "Mit meinem Handy bestätigen",
  silent_text_instead: "Lieber einen Code per SMS",
  silent_tapped: "Der Streckenposten hat mich erfasst",
  silent_starting: "Einen Moment. Diese Seite lädt sich von selbst neu.",
  silent_press_for_text: "Drück einen der Knöpfe, um einen Code per SMS zu bekommen.",
  silent_offline: "Keine Verbindung. Prüf, ob mobile Daten an sind, und drück noch einmal.",
  silent_continue: "Weiter",
  silent_next: "Nächster Posten",
  silent_checking: "Dein Handy wird geprüft …",
  fallback_no_script: "Das Einchecken mit einem Tipp braucht JavaScript, das in diesem Browser aus ist.",
  fallback_unsupported: "Dein Mobilfunknetz kann dein Handy nicht bestätigen.",
  fallback_failed:
    "Dein Netz konnte dieses Handy nicht bestätigen. Vielleicht ist es im WLAN oder hat eine andere SIM.",
  fallback_late: "Die Zeit für das Einchecken mit einem Tipp ist um.",
  fallback_texted_at: "Wir schicken dir um {time} einen Code per SMS.",
  fallback_texted: "Wir schicken dir stattdessen einen Code per SMS.",

  confirmed_title: "Du bist eingecheckt",
  confirmed_detail: "{name} hat {checkpoint} um {time} erreicht.",
  confirmed_witnessed: "Von einem Streckenposten bezeugt.",
  confirmed_practice: "Das war nur eine Übung.",
  next_code: "Weiteren Code eingeben",
  clue_title: "Dein Hinweis",
  progress_title: "Dein Fortschritt",
  progress_reached: "Erreicht um {time}",
  progress_unconfirmed: "Nicht bestätigt",
  progress_held: "Erreicht um {time}. Die Spielleitung entscheidet, ob das zählt.",
  progress_rejected: "Die Spielleitung hat entschieden, dass das nicht zählt.",
  progress_count: "{reached} von {total} Posten",
  progress_off_route: "Erreicht um {time}. Er liegt nicht auf deiner Strecke.",
  progress_extra: "Erreicht um {time}. Dieser Besuch bringt nichts dazu.",
  progress_laps: "Absolvierte Runden: {laps}",
  entry_route: "Strecke: {route}",
  entry_class: "Klasse: {class}",
  entry_start: "Start: {time}",

  result_title: "Dein Ergebnis",
  result_back: "Zurück zu deinem Fortschritt",
  result_place: "Platz",
  result_class_place: "Platz in {class}",
  result_of: "{place} von {total}",
  result_points: "Punkte",
  result_time: "Zeit",
  result_laps: "Runden",
  result_penalty: "Punktabzug wegen Zeitüberschreitung: {points}",
  result_adjusted_points: "Punkte um {amount} angepasst",
  result_adjusted_time: "Zeit um {amount} angepasst",
  result_chart: "Platzierung im Verlauf",
  result_splits: "Zwischenzeiten",
  result_checkpoint: "Posten",
  result_leg: "Abschnitt (Platz)",
  result_lap: "Runde {lap}",
  result_none: "Zwischenzeiten erscheinen hier, sobald ein Posten zählt.",

  status_finished: "Im Ziel",
  status_nc: "Außer Konkurrenz",
  status_out: "Unterwegs",
  status_missed_checkpoint: "Posten fehlt",
  status_over_time: "Zeit überschritten",
  status_dnf: "Aufgegeben",
  status_not_started: "Noch nicht gestartet",
  status_dsq: "Disqualifiziert",
  status_dns: "Nicht gestartet",

  problem_title: "Noch nicht eingecheckt",
  problem_wrong_code: "Das ist nicht der richtige Code. Verbleibende Versuche: {tries}.",
  problem_malformed: "Ein Code hat 6 Ziffern. Sieh in der SMS nach und gib ihn erneut ein.",
  problem_too_many_tries: "Das war der dritte falsche Code. Bitte den Streckenposten um einen neuen.",
  problem_expired: "Dieser Code ist abgelaufen. Bitte den Streckenposten um einen neuen.",
  problem_none_waiting: "Für dich liegt kein Code vor. Bitte den Streckenposten, dich einzuchecken.",
  problem_on_its_way: "Dein Code wurde noch nicht gesendet. Warte auf die SMS und gib ihn dann ein.",
  problem_not_sent:
    "Wir konnten deinen Code nicht senden. Bitte den Streckenposten, ihn neu zu senden oder deine Ankunft zu bezeugen.",
  problem_service_down:
    "Wir können gerade keine Codes prüfen. Deine Ankunftszeit ist gespeichert. Versuch es erneut oder bitte den Streckenposten, sie zu bezeugen.",
  problem_refused:
    "Dieser Code hat nicht funktioniert. Prüf ihn und versuch es erneut, oder öffne den Link in unserer SMS, um den Grund zu sehen. Der Streckenposten kann einen neuen senden.",
  problem_not_saved:
    "Wir konnten das gerade nicht speichern. Versuch es gleich noch einmal oder frag den Streckenposten.",

  help_title: "Hilferuf",
  help_by_text: "Verletzt oder verlaufen? Schick SOS und deinen Standort per SMS an {number}.",
  help_button: "Hilfe rufen",
  help_danger: "Wenn du in Gefahr bist, wähle sofort den Notruf. Dies ist kein Notdienst.",
  help_none: "Damit alarmierst du die Spielleitung.",
  help_open: "Dein Hilferuf ist um {time} eingegangen. Noch hat niemand bestätigt, ihn gesehen zu haben.",
  help_acknowledged: "Jemand vom Team hat deinen Hilferuf gesehen.",
  help_closed:
    "Das Team hat deinen letzten Hilferuf abgeschlossen. Wenn du noch Hilfe brauchst, ruf noch einmal.",
  help_answers: "Vom Team",
  help_words: "Was ist passiert, und wo bist du?",
  help_send: "Senden",
  help_sent: "Du hast gesendet",
  help_locate: "Meinen Standort senden",
  help_located: "Dein Standort ist eingegangen.",
  help_not_located: "Dein Standort konnte nicht gesendet werden. Schreib stattdessen, wo du bist.",
  help_check: "Aktualisieren",
  help_failed:
    "Dein Hilferuf wurde nicht gesendet. Versuch es noch einmal oder schick SOS per SMS an {number}. Wenn du in Gefahr bist, wähle sofort den Notruf.",

  error_title: "Das hat nicht geklappt",
  error_not_found:
    "Diese Seite gibt es nicht. Öffne den Link in unserer SMS erneut oder frag den Streckenposten.",
  error_too_many:
    "Aus diesem Netz kamen zu viele falsche Codes. Öffne den Link in unserer SMS oder schick den Code per SMS an {number}.",
  error_other_browser:
    "Das Einchecken mit einem Tipp muss in dem Browser enden, in dem es begann. Öffne dort den Link aus unserer SMS oder warte eine Minute auf den Code per SMS.",
  error_other: "Öffne den Link in unserer SMS und versuch es erneut, oder frag den Streckenposten.",

  text_intro_web: "Checkpoint: Gib deinen Code hier ein oder antworte damit. {link}",
  text_intro_sms:
    "Checkpoint: Ein 6-stelliger Code kommt in einer eigenen SMS. Schick ihn zum Einchecken an diese Nummer.",
  text_intro_voice: "Checkpoint: Dein Code kommt per Anruf. Gib ihn hier ein: {link}",
  text_intro_silent: "Checkpoint: WLAN aus und jetzt diesen Link öffnen. {link}",
  text_confirmed: "Eingecheckt: {checkpoint}, {time}.",
  text_clue: "Hinweis: {clue}",
  text_wrong_code: "Das ist nicht der richtige Code. Verbleibende Versuche: {tries}.",
  text_too_many_tries: "Das war der dritte falsche Code. Bitte den Streckenposten um einen neuen.",
  text_expired:
    "Dieser Code gilt nicht mehr. Nimm deinen neuesten oder bitte den Streckenposten um einen neuen.",
  text_none_waiting: "Für dich liegt kein Code vor. Bitte den Streckenposten, dich einzuchecken.",
  text_service_down:
    "Wir können gerade keine Codes prüfen. Deine Zeit ist gespeichert. Schick ihn erneut oder frag den Streckenposten.",
  text_not_understood:
    "Das haben wir leider nicht verstanden. Antworte zum Einchecken nur mit deinem 6-stelligen Code. Brauchst du Hilfe, antworte SOS.",
  text_started: "Checkpoint: Du bekommst unsere SMS und Codes wieder. Antworte STOP, um sie abzubestellen.",
  text_help:
    "Checkpoint: Verletzt oder verlaufen? Antworte SOS. Zum Einchecken antworte mit deinem 6-stelligen Code. STATUS: dein Stand. STOP: abbestellen.",
  text_call_received:
    "Checkpoint: Dein Hilferuf ist eingegangen. Antworte mit deinem Standort. Wenn du in Gefahr bist, wähle sofort den Notruf.",
  text_call_seen:
    "Checkpoint: Jemand vom Team hat deinen Hilferuf gesehen. Wenn du in Gefahr bist, wähle sofort den Notruf.",
  text_call_added:
    "Checkpoint: Deine Nachricht ist eingegangen. Wenn du in Gefahr bist, wähle sofort den Notruf.",
  text_status: "Du hast {reached} von {total} Posten erreicht.",
  text_status_last: "Zuletzt: {checkpoint}, {time}.",
  text_off_route: "Er liegt nicht auf deiner Strecke, {route}.",
  text_status_laps: "Absolvierte Runden: {laps}.",
};
