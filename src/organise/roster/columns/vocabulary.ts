// The words of headings in English, French, German and Spanish, in lower case and without accents.

/** Matches any of these as whole words. An underscore stands for a space that may be missing, and … for any letters. */
export function anyOf(...lists: string[]): RegExp {
  const words = lists.flatMap((list) => list.split(" "));
  return new RegExp(`\\b(?:${words.join("|").replaceAll("_", " ?").replaceAll("…", "[a-z]*")})\\b`);
}

const TO_CALL_FOR_HELP = [
  "emerg… emer ec ice next_of_kin nok accident… who_should_we_call",
  "…urgence… prevenir personne_a_contacter …notfall… unfall… angehorige… notruf… urgencias? avisar",
];
export const EMERGENCY = anyOf(...TO_CALL_FOR_HELP);

/** Columns about somebody who is not the player. */
export const OUTSIDER = anyOf(
  ...TO_CALL_FOR_HELP,
  "…assistant… buyer… purchaser… booker… billing payer… ordered_by (order|booking)_(contact_)?(phone|mobile) …fax… pager telex",
  "parents? guardian… mother… father… mum mom dad spouse… wife husband doctor… gp manager… coach… organi[sz]er… referr… relative",
  "proche acheteur… acheteuse… payeur… facturation telecopie… tuteur legal_guardian responsable_legal mere pere conjointe?",
  "…kaufer… …kaeufer… besteller… rechnung… eltern… erziehungs… assistent… sekretar… mutter vater ehepartner…",
  "comprador… facturacion tutor… padres? madre ayudante familiar conyuge",
  "(tel|telephone|portable|telefono|movil)_(de_la_|del?_)?(commande|reservation|pedido|reserva)",
);
/** A heading about emergencies that asks for a person. */
export const NAMES_SOMEONE =
  /name|nom|apellido|[ck]onta[ck]t|person|\b(who|wen|qui|quien|kin)\b|^(in case of )?(emergency|ice|nok)( \d)?$/;
export const RELATIONSHIP = anyOf("relation… lien parente beziehung verhaltnis parentesco relacion");

/** The player, unless the file has other columns for the player. */
export const CUSTOMER = anyOf(
  "customer client cliente kunden?… shipping registered_by contact_person kontaktperson ansprechpartner… persona_de_contacto",
);
/** Speaks to the player about something of their own. */
export const YOUR = anyOf("your votre ton deine? ihre? tu");
/** A ticket's name is its kind, but its first name or phone is its holder's. */
export const TICKET_HOLDER =
  /\b(ticket ?(holder|inhaber(in)?)|ticket(?= ((full|first|last) name|phone|mobile))|(titulaire|porteur) du billet|titular de la entrada)\b/;
/** Free text, where a word such as "removed" could be about anything. */
export const REMARKS = anyOf(
  "notes? comments? remarks? other_text remarques? commentaires? bemerkung… kommentar… notiz… notas? observaciones comentarios?",
);
export const AREA_CODE = anyOf("area_code vorwahl");
export const COUNTRY_CODE = anyOf(
  "(country|dial…|calling)_code (phone|mobile)_prefix indicatif lande(r|s)vorwahl prefijo codigo_(de_)?pais",
);

/** Columns about some other thing, though they may say "name" or "number". */
export const OTHER_THING = anyOf(
  "e_mail… mail courriel correo address… adresse… direccion street city town zip post_code postal country pays land pais",
  "ids? order… commande… …bestell… auftrag… pedido orden booking… buchung… reserv… ticket… billet… entrada invoice…",
  "transaction… confirmation ref reference barcode licen[cs]e… lizenz… licencia membership mitglieds… account… passport dni nif",
  "date datum fecha time timestamp birth… dob age size taille talla shirt price amount total fee",
  "company organi[sz]ation… business_name school firma entreprise empresa file user_name login nick_name maiden middle",
  "phonetic yomi prefix suffix title initials? event_name race_name course category categorie kategorie categoria notes? comments",
);

/** More that may head a single column. */
export const OF_A_LIST = anyOf(
  "type kind code value values item items column field data details info description label list liste lista entry entries",
  "registrations? registrants? submissions? responses? sign_ups? serial record people persons scouts? kids? children pupils?",
  "walkers hikers? cyclists? swimmers? volunteers? campers? delegates? employees? staff users? contacts starters? gender sex",
  "inscrits? inscriptions? joueurs coureurs anmeldung… meldung… spalte colonne columna inscritos? jugadores corredores",
  "invitees? visitors? invites marcheurs randonneurs equipiers membres enfants eleves gaste mitglieder kinder schuler wanderer personen",
  "asistentes invitados miembros socios alumnos personas",
);
/** Words of headings that people are also called. */
export const ALSO_A_NAME = anyOf(
  "price land street parent walker rider child chef page lang mere pere fee town city dob ice pedido prenom cel mob tel ton lien",
);

export const MOBILE = anyOf(
  "mobil… mob cell cellphone… cellular… cellulaire celular… cel handy… portable movil… gsm natel sms whats_app i_phone",
);
export const PHONE = anyOf(
  "…phone phones phoneno phonenumber …telefon… telephon… tel tele telf tlf tfno tlfno telnr ph rufnummer msisdn festnetz… landline",
);
export const REACH = anyOf(
  "text texted call reach joindre contacter erreichen erreichbar llamar… contactar…",
);
export const NOT_MOBILE = anyOf(
  "home work business office company landline other car radio isdn callback tty fixe domicile bureau festnetz… privat… geschaftlich… fijo casa trabajo alt… secondary backup evening",
);
export const LABEL = anyOf("type label typ tipo libelle");
export const ABOUT_A_PHONE =
  /\b(type|label|typ|tipo|code|prefix|ext|extension|carrier|indicatif|vorwahl|prefijo)$/;
export const INCLUDING = anyOf("with incl… avec mit con");
export const HOW_MANY = /^(number of|nombre de? (?!pila|l |la |tu |su |equipo)|anzahl|how many)\b/;
/** Holds a phone number, a bib or neither: only its cells can tell. */
export const NUMBER = anyOf("number num no nr n nummer numero contact kontakt contacto");

export const FIRST = anyOf(
  "first_names? name_first given_names? fore_names? f_name christian_name prenoms? vornamen? nombre_de_pila primer_nombre",
);
export const LAST = anyOf(
  "last_names? name_last family_name sur_names? l_name nom_de_famille nachnamen? familienname zuname apellidos?",
);
export const FULL = anyOf(
  "full_name display_name nom_complet vollstandiger… nombre_completo first_(and|et)?_last vor_und",
);
export const BOTH_NAMES =
  /\b(noms?|name) (et |und )?(prenom|vorname)|(prenoms?|vorname) (et |und )?(nom|name)\b/;
export const NAME = anyOf(
  "names? fullname noms? nombres? spielername teilnehmername laufername heisst heissen t_appelles appelez llamas? called",
);
export const PERSON = anyOf(
  "players? participants? participante?s? runners? riders? athletes? attendees? competitors? entrants? members? person guests? students? child walker racer who",
  "joueur joueuse coureur membre spieler(in)? teilnehmer(in)? teilnehmende laufer(in)? …mitglied jugadora? corredora? miembro integrante asistente",
);
export const CAPTAIN = anyOf(
  "captain… leader capitaine chef …kapitan… …leiter(in)? capitan… teamcaptain driver(?=_(s_)?(name|mobile|phone))",
);
export const PARTNER = anyOf(
  "partner(in)? team_mates? co_equipier… equipier partenaire companer[oa] (navigator|co_driver)(?=_(s_)?(name|mobile|phone))",
);
export const YOU = anyOf("you your vous votre te ton ta dich deine? sie ihre? tu usted");
export const SOMEONE = anyOf("someone somebody quelqu_un jemand… alguien");
export const ORDINALS = [
  anyOf("first one premier premiere erste[rsn]? primer[oa]?"),
  anyOf("second two deuxieme zweite[rsn]? segund[oa]"),
  anyOf("third three troisieme dritte[rsn]? tercer[oa]?"),
  anyOf("fourth four quatrieme vierte[rsn]? cuart[oa]"),
  anyOf("fifth five cinquieme funfte[rsn]? quint[oa]"),
  anyOf("sixth six sixieme sechste[rsn]? sext[oa]"),
];

export const BIB = anyOf(
  "bibs? bib(no|num|number) dossards? dorsale?s? start_(nummer|number|nr|no) stnr stno (race|runner|player|competitor|rider)_(number|no|num)",
);
export const TEAM = anyOf(
  "teams? teamnamen? squad crew patrol equipes? equipos? mannschaft mannschaftsname staffel",
);
export const GROUP = anyOf("group groupe gruppe gruppenname grupo club verein");
export const LANGUAGE = anyOf("languages? lang locale langue sprache idioma lengua");
export const STATUS = anyOf("…status statut etat estado state rsvp situacion");
export const MAY_HOLD_STATUS =
  /^(payment|paid|registration|entry|attendance|participation|paiement|inscription|zahlung|bezahlt|anmeldung|teilnahme|pago|inscripcion|asistencia|)$/;
/** Alone in a cell, these say the same under any heading, as "declined" or "removed" do not. */
export const PLAINLY_CANCELLED = anyOf("cancell?ed annulee? storniert cancelad[oa] anulad[oa]");
export const REFUNDED = anyOf("refunded remboursee? …erstattet reembolsad[oa]");
export const ABOUT_CANCELLING = anyOf(
  "policy amount fee terms insurance protection cover option assurance garantie …versicherung seguro",
);
/** These can be declined, withdrawn or collected ("retiré") by a player who is still coming. */
export const NOT_THE_ENTRY = anyOf(
  "bibs? dossards? dorsale?s? shirt kit pack lot consent photos? newsletter marketing employment marital",
);
export const CANCELLED = anyOf(
  "cancell?ed cancel cancellation refunded refund removed deleted withdrawn withdrew void… declined scratched",
  "annulee?s? annulation remboursee?s? supprimee?s? retiree? desinscrite? desistee? desistement desinscription",
  "storniert storno stornierung abgesagt abgemeldet …erstattet entfernt geloscht zuruckgezogen",
  "cancelad[oa] anulad[oa] reembolsad[oa] devuelt[oa] eliminad[oa] retirad[oa] baja(?!_california) cancelacion anulacion",
);

/** Words that a heading can hold without changing its meaning. */
export const FILLER = anyOf(
  "what which whats is are s your you the of a an and or please enter give us tell my their preferred assigned chosen on at in do contact st nd rd th last required optional",
  "quel quelle est votre vos ton ta le la l de du d et vous tu comment er e eme preferee?",
  "wie was welche[smr]? ist lautet dein… ihr ihre euer eure der die das des und du sie bitte bevorzugte",
  "cual como es tu su el del y te se vuestro preferid[oa] o paterno materno",
);
