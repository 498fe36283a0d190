import type { Catalogue } from "./en.ts";

/** Model-written. Texts avoid á, í, ó and ú, which GSM-7 lacks: hence "clave" for "código". */
export const es: Catalogue = {
  time: "{hour}:{minute}",
  time_with_seconds: "{hour}:{minute}:{second}",
  practice_banner: "Modo de prueba: no se envía ningún SMS real.",

  code_title: "Introduce tu código",
  code_greeting: "{name}, estás en {checkpoint}.",
  code_label: "El código de 6 cifras del SMS",
  code_label_call: "El código de 6 cifras de la llamada",
  code_valid_until: "Tu código vale hasta las {time}.",
  code_call_follows: "A las {time} te llamamos para dictarte el mismo código.",
  code_earlier_first: "Tu código anterior vale hasta las {time}. El nuevo llegará cuando lo uses o caduque.",
  code_button: "Confirmar llegada",
  code_by_text: "¿Sin datos? Envía el código por SMS al {number}.",
  code_none_yet: "El controlador te envía un código en cada control.",
  no_code_title: "¿No llega el código?",
  no_code_help:
    "Un SMS puede tardar un minuto. Después, pide al controlador que lo reenvíe o que dé fe de tu llegada.",

  silent_title: "Confirma con un toque",
  silent_help: "Apaga el wifi y pulsa el botón. Tu operador confirma que este es tu teléfono.",
  silent_until: "Púlsalo antes de las {time}. Después te enviamos por SMS un código válido hasta las {end}.",
  silent_button: "Confirmar con mi teléfono",
  silent_text_instead: "Prefiero un código por SMS",
  silent_tapped: "El controlador ya me ha registrado",
  silent_starting: "Un momento. Esta página se recarga sola.",
  silent_press_for_text: "Pulsa cualquiera de los botones para recibir un código por SMS.",
  silent_offline: "No hay conexión. Comprueba que los datos móviles están activados y vuelve a pulsar.",
  silent_continue: "Continuar",
  silent_next: "Siguiente control",
  silent_checking: "Comprobando tu teléfono…",
  fallback_no_script:
    "La confirmación con un toque necesita JavaScript, que está desactivado en este navegador.",
  fallback_unsupported: "Tu operador no puede confirmar tu teléfono.",
  fallback_failed:
    "Tu operador no ha podido confirmar este teléfono. Puede que esté en wifi o que lleve otra SIM.",
  fallback_late: "Se acabó el tiempo para confirmar con un toque.",
  fallback_texted_at: "Te enviamos un código por SMS a las {time}.",
  fallback_texted: "Te enviamos un código por SMS.",

  confirmed_title: "Llegada confirmada",
  confirmed_detail: "{name} llegó a {checkpoint} a las {time}.",
  confirmed_witnessed: "Un controlador ha dado fe.",
  confirmed_practice: "Esta llegada era de prueba.",
  next_code: "Introducir otro código",
  clue_title: "Tu pista",
  progress_title: "Tu progreso",
  progress_reached: "Llegada a las {time}",
  progress_unconfirmed: "Sin confirmar",
  progress_held: "Llegada a las {time}. La organización decidirá si cuenta.",
  progress_rejected: "La organización ha decidido que esta llegada no cuenta.",
  progress_count: "{reached} de {total} controles",
  progress_off_route: "Llegada a las {time}. No está en tu recorrido.",
  progress_extra: "Llegada a las {time}. Este paso no suma.",
  progress_laps: "Vueltas completadas: {laps}",
  entry_route: "Recorrido: {route}",
  entry_class: "Categoría: {class}",
  entry_start: "Salida: {time}",

  result_title: "Tu resultado",
  result_back: "Volver a tu progreso",
  result_place: "Puesto",
  result_class_place: "Puesto en {class}",
  result_of: "{place} de {total}",
  result_points: "Puntos",
  result_time: "Tiempo",
  result_laps: "Vueltas",
  result_penalty: "Puntos perdidos por exceder el tiempo: {points}",
  result_adjusted_points: "Puntos ajustados en {amount}",
  result_adjusted_time: "Tiempo ajustado en {amount}",
  result_chart: "Puesto a lo largo del recorrido",
  result_splits: "Parciales",
  result_checkpoint: "Control",
  result_leg: "Tramo (puesto)",
  result_lap: "Vuelta {lap}",
  result_none: "Los parciales aparecen aquí en cuanto cuente un control.",

  status_finished: "En meta",
  status_nc: "Fuera de concurso",
  status_out: "En carrera",
  status_missed_checkpoint: "Falta un control",
  status_over_time: "Fuera de tiempo",
  status_dnf: "Abandono",
  status_not_started: "Sin empezar",
  status_dsq: "Descalificación",
  status_dns: "No tomó la salida",

  problem_title: "Llegada aún sin confirmar",
  problem_wrong_code: "Ese código no es correcto. Intentos restantes: {tries}.",
  problem_malformed: "El código tiene 6 cifras. Revisa el SMS y vuelve a introducirlo.",
  problem_too_many_tries: "Es el tercer código incorrecto. Pide uno nuevo al controlador.",
  problem_expired: "Ese código ha caducado. Pide uno nuevo al controlador.",
  problem_none_waiting: "No tienes ningún código pendiente. Pide al controlador que registre tu llegada.",
  problem_on_its_way: "Tu código aún no se ha enviado. Espera al SMS e introdúcelo.",
  problem_not_sent:
    "No hemos podido enviar tu código. Pide al controlador que lo reenvíe o que dé fe de tu llegada.",
  problem_service_down:
    "Ahora no podemos comprobar códigos. Tu hora de llegada está guardada. Inténtalo de nuevo o pide al controlador que dé fe.",
  problem_refused:
    "Ese código no ha funcionado. Revísalo e inténtalo de nuevo, o abre el enlace de nuestro SMS para ver el motivo. El controlador puede enviarte otro.",
  problem_not_saved:
    "No hemos podido guardarlo. Inténtalo de nuevo en un momento o habla con el controlador.",

  help_title: "Pedir ayuda",
  help_by_text: "¿Te has hecho daño o te has perdido? Envía SOS y dónde estás por SMS al {number}.",
  help_button: "Pedir ayuda",
  help_danger: "Si estás en peligro, llama ya a emergencias. Esto no es un servicio de emergencias.",
  help_none: "Este botón avisa a la organización del juego.",
  help_open: "Tu petición de ayuda se recibió a las {time}. Nadie ha confirmado aún haberla visto.",
  help_acknowledged: "Alguien de la organización ha visto tu petición de ayuda.",
  help_closed: "La organización ha cerrado tu última petición. Si aún necesitas ayuda, pídela otra vez.",
  help_answers: "De la organización",
  help_words: "¿Qué ha pasado y dónde estás?",
  help_send: "Enviar",
  help_sent: "Has enviado",
  help_locate: "Enviar mi ubicación",
  help_located: "Tu ubicación se ha recibido.",
  help_not_located: "No se ha podido enviar tu ubicación. Escribe dónde estás.",
  help_check: "Actualizar",
  help_failed:
    "Tu petición de ayuda no se ha enviado. Inténtalo otra vez o envía SOS por SMS al {number}. Si estás en peligro, llama ya a emergencias.",

  error_title: "No ha funcionado",
  error_not_found:
    "Esta página no existe. Vuelve a abrir el enlace de nuestro SMS o habla con el controlador.",
  error_too_many:
    "Han llegado demasiados códigos incorrectos desde esta red. Abre el enlace de nuestro SMS o envía el código por SMS al {number}.",
  error_other_browser:
    "La confirmación con un toque debe terminar en el navegador donde empezó. Abre allí el enlace de nuestro SMS o espera un minuto al código por SMS.",
  error_other: "Abre el enlace de nuestro SMS e inténtalo de nuevo, o habla con el controlador.",

  text_intro_web: "Checkpoint: responde con tu clave o ponla en este enlace. {link}",
  text_intro_sms:
    "Checkpoint: te llega una clave de 6 cifras en otro SMS. Responde a este mensaje con ella para confirmar tu llegada.",
  text_intro_voice: "Checkpoint: te llamamos con una clave. Ponla en el enlace: {link}",
  text_intro_silent: "Checkpoint: apaga el wifi y abre ya este enlace. {link}",
  text_confirmed: "Llegada confirmada: {checkpoint}, {time}.",
  text_clue: "Pista: {clue}",
  text_wrong_code: "Esa clave no es correcta. Intentos restantes: {tries}.",
  text_too_many_tries: "Es la tercera clave incorrecta. Pide una nueva al controlador.",
  text_expired: "Esa clave ya no vale. Usa la que acabas de recibir o pide una nueva al controlador.",
  text_none_waiting: "No tienes ninguna clave pendiente. Pide al controlador que registre tu llegada.",
  text_service_down:
    "Ahora no podemos comprobar claves. Tu hora queda guardada. Vuelve a enviarla o habla con el controlador.",
  text_not_understood:
    "No te hemos entendido. Para confirmar tu llegada, responde solo con tu clave de 6 cifras. Si necesitas ayuda, responde SOS.",
  text_started:
    "Checkpoint: vuelves a recibir nuestros mensajes y claves. Responde STOP para dejar de recibirlos.",
  text_help:
    "Checkpoint: ¿herido o perdido? Responde SOS. Para confirmar, responde con tu clave de 6 cifras. STATUS: tu progreso. STOP: darte de baja.",
  text_call_received:
    "Checkpoint: hemos recibido tu aviso de ayuda. Responde con el lugar donde te encuentras. Si corres peligro, llama ya a emergencias.",
  text_call_seen:
    "Checkpoint: alguien del personal ha visto tu aviso de ayuda. Si corres peligro, llama ya a emergencias.",
  text_call_added: "Checkpoint: hemos recibido tu mensaje. Si corres peligro, llama ya a emergencias.",
  text_status: "Llevas {reached} de {total} controles.",
  text_status_last: "Paso reciente: {checkpoint}, {time}.",
  text_off_route: "No es parte de tu recorrido, {route}.",
  text_status_laps: "Vueltas completadas: {laps}.",
};
