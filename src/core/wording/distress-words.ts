// What people text when they are in trouble. It is model-written, and errs towards a false alarm.
// Phrases are parted by commas, and written as `fold` leaves them, with a space for any punctuation.
// A `*` ends the stem of a word, and `|` offers a choice for one word.

const ANY_LANGUAGE =
  "sos, s o s, mayday, may day, call|ring|dial|phone|le|al|ruft|die 112|999|911, ambulanc*, hospital*, ko, urgent*";

const ENGLISH = `help, halp, hlp, hlep, hepl, helpme, helpus, emergenc*, rescue*, danger*, accident*, casualt*,
  assistance, first aid*, medic, medics, medical, paramedic*, doctor, police, stretcher, defib*, cpr,
  in trouble, not ok|okay|well|safe|good, dont feel, unsafe, send someone|somebody, come quick|quickly|now|fast,
  please|pls|plz come|hurry, hurry, get|fetch|find|collect|save us|me, pick us|me up, something wrong,
  something is|s wrong, badly wrong,
  lost, stranded, stuck, trapped, locked in, cragfast, where we|i are|r|am, where am|are i|we, in circles,
  cant|cannot find|see, cant|cannot get up|down|out|back|past, cant|cannot go|carry on, no way out|down|back,
  missing, disappeared, vanished, separated, is|s gone, no sign of, wandered off, no torch|light|shelter|water,
  injur*, hurt*, wound*, fell, fall, fallen, slipped, tripped, tumble*, crash*, broke, broken, fractur*,
  sprain*, twisted, dislocat*, ankle, knee, bleed*, blood*, gash*, cut my|his|her, deep|bad cut, burn, burns,
  burnt, burned, bitten, bit me|him|her, stung, snake*, pain, pains, painful, agony, concuss*,
  hit|banged|smashed by|my|his|her, run|knocked over|down|out, struck, impaled, swollen,
  cant|cannot walk|move|stand|feel|continue|wake, not moving|responding|waking|answering|getting,
  wont wake|move|respond|get, unconscious, unresponsive, collaps*, faint*, passed|blacked out, out cold,
  breath*, chok*, chest, heart, cardiac, stroke, seizure*, had|having a fit, snapped, fitting, convuls*, epilep*, asthma*,
  inhaler, allerg*, anaphyla*, epipen, epi pen, diabet*, insulin, hypo, hypotherm*, heatstroke, dehydrat*,
  exhaust*, sick, vomit*, throwing up, dizzy, unwell, is|am|m|im|s|very|feel|feels|feeling|taken ill,
  slurr*, delirious, overdos*, poison*, dying, is|s dead, numb, freezing, shiver*, so|very|too|really cold,
  drown*, swept, in the river|water|sea|lake|canal, tide, cut off, flood*, avalanche, rockfall, landslide,
  lightning, fire, smoke, attack*, assault*, mugged, robbed, threat*, knife, stabbed, gun, chasing, harass*,
  following us|me, being followed, grabbed, scared, frightened, terrified, panic*, scream*, crying, hiding, spiked,
  wrist, leg|legs is|s|are|has, his|her arm|leg|lips|face|head|neck|back, throat, lying, worse, really wrong,
  ring|call|phone me|us, on my own, ledge, jammed, cant|cannot go|keep|stop, wake him|her, not picking up`;

const FRENCH = `secours, secour, secouris*, aide, aidez*, aider, urgence*, detresse,
  medecin*, docteur, pompier*, samu, gendarm*, brancard, venez vite|nous|me, viens vite, nous|me chercher,
  envoyez quelqu|qqn|quelquun, va pas, vais pas bien, sens|sent pas bien, pas en securite, en difficulte,
  perdu, perdue, perdus, perdues, egare*, paume*, coince*, bloque*, piege*, enferme*, en rond, disparu*,
  ou on|nous|je est|sommes|suis, trouve*|retrouve* plus, plus de lampe|lumiere|frontale, plus d eau, abri,
  bless*, tombe*, chute*, glisse*, casse*, entorse*, foule, foulee, tordu*, luxe, luxee, luxation, deboite*,
  cheville, genou, crane, saign*, sang, hemorragie, plaie, brul*, mordu*, morsure, pique, piqure, vipere,
  douleur*, mal a|au|aux, ai|jai|a|tres|trop|sens|sent|fait mal, renverse*, percute*,
  peut|peux|pouvons|arrive|arrivons plus, bouge|repond|reveille plus|pas, inconscient*, evanoui*, malaise*,
  connaissance, effondre*, respir*, etouff*, poitrine, cardiaque, crise, avc, asthm*, ventoline, malade*,
  vomi*, vertige*, epuise*, insolation, coup de chaleur, mourir, meurt, gele*, frigorifie*, tremble*,
  trop|tres|ai|jai|a froid, noie*, noy*, dans l eau, dans la riviere, emporte*, maree, eboulement, foudre,
  le|au|un feu, incendie, fumee, agress*, attaqu*, menac*, couteau, harcel*, nous|me suit|suivent, peur,
  panique*, hurl*, pleure*, cache|cachee dans,
  flics, blaiss*, poignet, levres, gorge, allonge*, par terre, empire, appelez, rappelez, toute|tout seule|seul,
  pas bien, tiens|tient plus, narrive plus, impossible de, la|le reveiller, decroche pas, coupure, entaille`;

const SPANISH = `socorro, auxilio*, ayuda, ayudad*, ayuden*, ayudame, ayudanos, ayudar, ayudarme, ayudarnos,
  alluda, aiuda, emergencia*, urgencia*, rescat*, peligro*, medico*, medica, sanitario*, policia, bomberos,
  guardia civil, camilla, venid|vengan|ven ya|rapido|pronto|por, a por mi|nosotros|nosotras, buscarnos,
  buscarme, recogernos, recogerme, manden|mandad|envien|enviad a|alguien, estoy|muy|siento|siente|encuentro|encuentra|va mal,
  no me siento|encuentro, no estoy|esta|estamos bien, en apuros,
  perdido, perdida, perdidos, perdidas, perdi, perdimos, extravi*, desorient*, atrapad*, atascad*, encerrad*,
  enriscad*, donde estamos|estoy, dando vueltas, desaparec*, no aparece, no encontramos|encuentro,
  sin agua|luz|linterna|frontal|refugio,
  herid*, erido, erida, lesion*, lastim*, caido, caida, cai, cayo, caimos, cayeron, resbal*, tropez*, roto, rota,
  rompi*, esguince, torci*, disloc*, tobillo, rodilla, sangr*, brecha, golpe*, quema*, mordi*, picad*, vibora,
  dolor*, duele*, dano, atropell*, no puedo|puede|podemos|pueden, no responde|contesta|reacciona|despierta,
  no se mueve|despierta|levanta, inconscien*, desmay*, desplom*, conocimiento, respira*, ahog*, asfixi*, pecho,
  infarto, corazon, ataque, ictus, asma, alergi*, hipoterm*, deshidrat*, agotad*, enferm*, mare*, muriendo,
  muere, helad*, congel*, tirit*, mucho|tengo|tiene|tenemos frio, en|al|lleva rio|agua, en|lleva el rio|agua,
  alud, rayo, fuego, incendio, humo, atac*, atrac*, agre*, amenaz*, navaja, cuchillo, acos*, nos|me sigue*,
  siguiendo*, persig*, miedo, asustad*, grit*, llorando, llamadme, llamenme,
  llamame, muneca, labios, garganta, tumbad*, el suelo, peor, fatal, atorad*, me corte, estoy sola|solo,
  no me|se puedo|puede, no abre, despertarl*, como volver, a oscuras`;

const GERMAN = `hilfe, hilf, hilft, helft, helfen, notfall*, notruf*, notarzt*, notlage, in not, rettung*,
  retten, rettet, bergwacht, gefahr, lebensgefahr, unfall*, verungluck*, dringend*, arzt*, sani, sanis, sanitat*,
  krankenwagen, krankenhaus, polizei, feuerwehr, kommt|komm|kommen schnell|sofort|bitte, bitte kommt|kommen,
  schnell kommen, abholen, holt uns|mich, schickt jemand*, nicht gut|sicher, stimmt was|etwas,
  verlaufen, verirrt, verloren, orientierung, wo wir|ich sind|bin, im kreis, vermiss*, verschwunden, ist weg,
  finden|finde nicht, nicht mehr, nicht weiter, stecke*|steckt|sitzen|sitze fest, feststeck*, festgesteckt,
  eingeklemmt, eingesperrt, kein|keine wasser|licht|lampe|unterstand,
  verletz*, verlezt, sturz*, gesturzt, abgesturzt, runtergesturzt, gefallen, hingefallen, runtergefallen,
  umgefallen, ausgerutscht, abgerutscht, gestolpert, umgeknickt, gebrochen, bruch, beinbruch, verstaucht,
  ausgekugelt, knochel, knie, blut*, wunde*, platzwunde*, verbrannt, gebissen, gestochen, schmerz*, weh,
  angefahren, uberfahren, kann|konnen nicht|kaum, antwortet|reagiert|bewegt nicht|sich, nicht ansprechbar,
  bewusstlos*, ohnmacht*, zusammengebrochen, umgekippt, kollab*, kreislauf*, atmet, atmen, atemnot,
  keine luft, brust*, herzinfarkt, herzanfall, herz, schlaganfall, anfall, krampf*, unterzucker*, unterkuhl*,
  hitzschlag, erschopft, krank, ubel, schwindel*, schwindlig, erbrech*, erbrochen, gekotzt, stirbt, sterben,
  frier*, erfrier*, durchgefroren, zitter*, so|sehr|zu|ist kalt, eiskalt, ertrink*, im|ins fluss|wasser|see,
  lawine, steinschlag, blitz*, feuer, brennt, waldbrand, rauch, uberfall*, angegriffen, angriff, bedroh*,
  messer, belastig*, verfolg*, folgt uns|mir, angst, panik, schreit, schreie, heule, weine, weint, ruft an,
  ruft mich|uns, hife, hilfr, handgelenk, lippen, schwillt, geschwollen, wespenstich, liegt, schlimmer, klemmt,
  eingesunken, weggetreten, ganz allein|alleine, nicht wach|bewegen|laufen|aufstehen, ruhrt sich, moor`;

export const DISTRESS_PHRASES = [ANY_LANGUAGE, ENGLISH, FRENCH, SPANISH, GERMAN].join(",");

/** These are struck out first. The last of each language is what a phone sends by itself while its owner drives. */
export const HARMLESS_PHRASES = `lost my|the|our code|text|link|card, lost signal, thanks|you for the|your help, no injuries,
  nobody|noone hurt|injured, cant find the|my code|text|link, if this is urgent reply urgent,
  perdu le|mon code|lien, merci pour votre|ton|l aide, aucun blesse, chute d eau, si c est urgent repondez urgent,
  perdido|perdi el|mi codigo|enlace, gracias por la|tu|su|vuestra ayuda, ningun herido, si es urgente responde urgente,
  code|link verloren, danke|dank fur die|deine|eure|ihre hilfe, keiner|niemand verletzt, gut verlaufen|gefallen,
  wenn es dringend ist antworte mit dringend`;

/** These count even with one letter wrong, missing or added. No everyday word is that near to them. */
export const OFTEN_MISTYPED =
  "emergency injured bleeding ambulance unconscious urgence secours emergencia socorro auxilio notfall verletzt verirrt".split(
    " ",
  );
