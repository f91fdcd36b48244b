/**
 * The titles that exports usually have, in English, Spanish, German, French, Portuguese, Italian and
 * Dutch. They are in lower case, without accents, spaces or small words such as "de". Where a table
 * has several for one field, the first counts. docs/headers.md lists them, and a test keeps it in step.
 */
export type Synonyms = Readonly<Record<string, string>>;

/** Unlike a customer, an order never repeats, so these are the best ids. */
export const ORDER_NUMBERS =
  'orderid orderno ordernumber ordernr orderref deliveryno deliverynumber nopedido npedido numpedido numeropedido pedido albaran ' +
  'auftragsnummer auftragsnr auftragnr bestellnummer bestellnr auftrag lieferschein nocommande ncommande numerocommande commande ' +
  'encomenda noordine nordine numeroordine ordine ordernummer bestelnummer order';

export const OF_PLACES: Synonyms = {
  lat: 'latitude latitud breitengrad breite latitudine breedtegraad',
  lon: 'longitude lng long longitud langengrad laengengrad lange longitudine lengtegraad',
  open: 'opens opening opentime openingtime openfrom desde horadesde apertura horaapertura abre von offnet offnung ouverture heureouverture abertura dalle van vanaf',
  close:
    'closes closing closetime closingtime openuntil until to hasta horahasta cierre horacierre cierra bis schliesst fermeture heurefermeture ate fecho fechamento chiusura alle tot sluiting',
  hours:
    'openinghours businesshours horario offnungszeiten oeffnungszeiten horaires heuresouverture orario orari openingstijden openhours receivinghours warenannahme',
  window:
    'timewindow slot timeslot ventana ventanahoraria franja franjahoraria zeitfenster creneau plagehoraire janela fasciaoraria tijdvenster lieferfenster lieferzeitfenster tijdvak venstertijd janelahoraria finestraoraria',
  location: 'locationid',
  opening_cost: '',
  type: 'kind role tipo typ soort',
  depot_capacity: 'stock existencias bestand estoque giacenza voorraad',
  x: 'xcoord xcoordinate easting',
  y: 'ycoord ycoordinate northing',
  window_start: 'timewindowstart twstart twearly earliest readytime notbefore',
  window_end: 'timewindowend twend twlate latest duetime notafter nolaterthan',
};

export const OF_STOPS: Synonyms = {
  id: `stopid customerid locationid orderid name stop stopname customer customername client code reference location site ${ORDER_NUMBERS} customerno customernumber codigo referencia kundennummer kundennr codice klantnummer cliente kunde klant nombre nom nome naam`,
  service:
    'servicetime serviceduration stoptime dwelltime unloadingtime unloadtime servicio tiemposervicio tiempodescarga servicezeit entladezeit standzeit tempsservice dureeservice tempsdechargement ' +
    'temposervico tempodescarga temposervizio temposcarico servicetijd lostijd',
  demand:
    'load quantity qty demanda cantidad bedarf menge demande quantite quantidade domanda quantita aantal hoeveelheid',
  demand_weight:
    'weight peso gewicht bruttogewicht gesamtgewicht poids brutogewicht totaalgewicht netweight pesoneto nettogewicht poidsnet',
  demand_volume: 'volume volumen',
  demand_pallets: 'pallets palets pales paletten palettes paletes pallet bancali',
  pickup: 'returns recogida abholung ramassage enlevement recolha coleta ritiro ophalen',
  setup: 'setuptime preparacion rustzeit',
  release: 'releasetime',
  priority:
    'prioridad prioritat prioritaet priorite prioridade priorita prioriteit prio prioritylevel urgency urgent urgencia urgente dringlichkeit urgence urgenza urgentie',
  one_of: '',
  late_cost: '',
  max_late: '',
  max_ride: '',
  vehicle: '',
  usual_vehicle: '',
  change_cost: '',
  after: '',
  together_with: '',
  same_vehicle: '',
  from: '',
  skills:
    'skill requisitos habilidades anforderungen competences competencias requisiti vaardigheden requiredskills skillsrequired',
  prize: '',
  depots: 'alloweddepots depot',
  rank: 'priorityrank rango rang',
  task: 'tasktype ordertype jobtype stoptype servicetype activity action operation pickupdelivery tipopedido tiposervicio operacion auftragsart typecommande operacao tipoordine operazione opdrachttype',
};

export const OF_DEPOTS: Synonyms = {
  // These are known so that a value in them is refused, not ignored.
  demand: '',
  service: '',
  prize: '',
  id: 'depotid name depot depotname code location site warehouse almacen deposito lager entrepot armazem magazzino magazijn codigo codice nombre nom nome naam',
};

export const OF_FLEETS: Synonyms = {
  count:
    'vehicles vehiclecount numberofvehicles numvehicles vans trucks vehiculos furgonetas camiones fahrzeuge anzahlfahrzeuge vehicules camions veiculos viaturas veicoli furgoni voertuigen fleetsize',
  capacity:
    'vehiclecapacity maxload payload capacidad carga cargautil cargamaxima kapazitat kapazitaet nutzlast zuladung capacite chargeutile capacidade capacita portata capaciteit laadvermogen maxcapacity maximumcapacity loadcapacity maxpayload capacidadmaxima capacitemax capacidademaxima portatamassima',
  capacity_weight:
    'maxweight weightlimit pesomaximo pesomax maxgewicht poidsmax poidsmaximum pesomassimo',
  capacity_volume:
    'maxvolume volumenmaximo ladevolumen volumemax volumemaximo volumemassimo laadvolume',
  capacity_pallets: 'maxpallets palletspaces stellplatze palletplaatsen',
  max_duration:
    'maximumduration maxrouteduration maxtime maxhours duracionmaxima jornadamaxima maxdauer dureemax duracaomaxima duratamassima maxduur',
  max_distance:
    'maximumdistance maxroutedistance distanciamaxima maxstrecke distancemax distanzamassima maxafstand',
  fixed_cost: 'costefijo costofijo fixkosten coutfixe custofixo costofisso vastekosten',
  shift_start: 'inicioturno schichtbeginn debutservice inizioturno begindienst',
  shift_end: 'finturno schichtende finservice fimturno fineturno eindedienst',
  skills: OF_STOPS.skills,
  max_trips: 'trips viajes touren tournees viagens viaggi ritten',
  reload_time: 'tiemporecarga nachladezeit',
  break_start: 'iniciopausa pausenbeginn debutpause iniziopausa beginpauze',
  break_end: 'finpausa pausenende finpause fimpausa finepausa eindepauze',
  break_duration: 'duracionpausa pausendauer dureepause duracaopausa duratapausa pauzeduur',
  break_after: '',
  break_always: '',
  reload_depots: '',
  end_empty: '',
  leave: '',
  max_stops: 'maxparadas maxstopps',
  max_travel_time: 'maxdrivingtime maxlenkzeit',
  overtime_after: '',
  overtime_cost: '',
  speed: '',
  speed_factor: '',
  vehicle_height: 'truckheight fahrzeughohe',
  gross_vehicle_weight: 'gvw gvwr',
  profile: '',
  distance_cost: '',
  duration_cost: 'timecost',
  end: 'enddepot',
};

export const OF_VEHICLES: Synonyms = {
  id: 'vehicleid name vehicle vehiclename vehicletype code plate licenseplate registration matricula kennzeichen immatriculation placa targa kenteken vehiculo fahrzeug vehicule veiculo viatura veicolo voertuig nombre nom nome naam',
  count: `${OF_FLEETS.count} quantity qty cantidad anzahl quantite quantidade quantita aantal`,
  depot:
    'depotid startdepot homedepot home warehouse almacen deposito lager entrepot armazem magazzino magazijn',
  shift_start: `${OF_FLEETS.shift_start} open desde von dalle vanaf`,
  shift_end: `${OF_FLEETS.shift_end} close hasta bis ate alle tot`,
  vehicle_class: '',
  vehicle_height: `${OF_FLEETS.vehicle_height} height altura hohe hauteur altezza hoogte`,
  gross_vehicle_weight: `${OF_FLEETS.gross_vehicle_weight} grossweight mma ptac gesamtgewicht`,
  hours: 'shift turno horario schicht horaires orario dienst',
  available:
    'availability active inservice disponible disponibilidad activo verfugbar aktiv einsatzbereit actif disponivel ativo disponibile attivo beschikbaar actief',
};

/** These say nothing of what a column holds, as in TOTAL_WEIGHT_KG or "Tiempo de descarga". */
export const FILLERS =
  'total gross order delivery customer cust dropoff destination stop ship to shipto gps geo vehicle bruto brut lordo totale totaal gesamt pedido entrega cliente commande livraison ordine consegna';
export const SMALL_WORDS = 'de del do da di du d of in en em';

export const TOTAL_WORDS =
  'total totals subtotal grandtotal totalgeneral totalgeral sum suma totales summe gesamt gesamtsumme zwischensumme gesamtergebnis somme soustotal soma totale totaal subtotaal eindtotaal';

export const DEPOT_TYPES =
  'depot depots warehouse hub almacen deposito lager entrepot armazem magazzino magazijn';
export const STOP_TYPES =
  'stop stops customer client delivery deliver drop dropoff order cliente parada pedido entrega kunde stopp lieferung arret livraison paragem fermata consegna klant levering zustellung auslieferung bezorging';

/** Whether a word is in one of the lists above. */
export function among(words: string): (word: string) => boolean {
  const known = new Set(words.split(' '));
  return (word) => known.has(word);
}

/** The columns of a firm's own list of rounds. A title such as `Order` or `Stop No` has two meanings. */
export const OF_ROUNDS = {
  vehicle:
    'vehicle vehicleid vehicleno vehiclename vehiclereg van vanno vanid vanreg truck truckno truckid lorry reg regno registration ' +
    'plate licenseplate matricula kennzeichen immatriculation placa targa kenteken vehiculo fahrzeug vehicule veiculo viatura veicolo voertuig',
  driver:
    'driver drivername driverid driverno conductor chofer fahrer chauffeur conducteur autista motorista bestuurder',
  round:
    'route routeno routeid routename round roundno roundid roundname run runno tour tourno ruta rota tournee giro',
  trip: 'trip tripno viaje fahrt',
  sequence:
    'seq seqno sequence sequenceno drop dropno droporder dropseq dropsequence stop stopno stoporder stopseq stopsequence callno ' +
    'order deliveryorder visitorder position pos no orden secuencia reihenfolge ordre sequenza volgorde',
  stop: `${ORDER_NUMBERS} job jobno jobid jobref stop stopno stopid stopname id ref reference customer customerid customerno customername account accountno client site location name cliente kunde klant`,
} as const;
